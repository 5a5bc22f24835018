using System.Text.Json.Serialization;
using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Application.Factors;

/// <summary>A cell of a table, or a constant's value.</summary>
/// <param name="Text">With the digits that were published; or an ISO date.</param>
/// <param name="Number">Null for a date.</param>
public sealed record FactorCell(string Text, decimal? Number)
{
    /// <summary>As a person reads it. A constant is in its own unit, such as 4.5% or £30,000.00.</summary>
    [JsonIgnore]
    public string Words { get; init; } = Text;

    /// <summary>Whether the two are the same figure, whatever their trailing zeros.</summary>
    public bool IsSameAs(FactorCell? other) => Number is null ? Text == other?.Text : Number == other?.Number;

    /// <summary>
    /// How far it has moved, as a share of the old value: negative for a fall, and at most 100 either way. It is nil
    /// unless both are numbers.
    /// </summary>
    public decimal MoveFrom(FactorCell? old)
    {
        if (Number is not { } now || old?.Number is not { } before)
        {
            return 0;
        }

        var size = LastIssueCheck.SizeOfMove(before, now);
        return now < before ? -size : size;
    }

    /// <summary>The figure as published.</summary>
    public override string ToString() => Text;

    internal static FactorCell? Of(Value cell)
    {
        if (FactorTable.TextOf(cell) is not { } text)
        {
            return null;
        }

        return new FactorCell(text, cell.IsNumber ? cell.Number : null);
    }
}
