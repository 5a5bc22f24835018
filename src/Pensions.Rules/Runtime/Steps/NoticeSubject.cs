using Pensions.Rules.Text;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>The input that a notice is about.</summary>
/// <param name="ItemSlot">Where an <c>each</c> that is going through that list keeps its item, if one is.</param>
/// <param name="Field">A field of the list's items.</param>
internal sealed record NoticeSubject(int InputSlot, int? ItemSlot, string? Field)
{
    /// <summary>
    /// As the case knows it, such as <c>pay.2.amount</c>. Null in a called workflow whose input was worked out.
    /// </summary>
    public string? PathIn(Frame frame)
    {
        if (frame.CaseInputAt(InputSlot) is not { } input)
        {
            return null;
        }

        if (ItemSlot is not { } slot)
        {
            return input;
        }

        var item = frame.Slots[slot].Items;
        var number = Array.FindIndex(frame.Slots[InputSlot].Items, other => other.Items == item) + 1;
        return Field is null ? $"{input}.{number.Digits()}" : $"{input}.{number.Digits()}.{Field}";
    }
}
