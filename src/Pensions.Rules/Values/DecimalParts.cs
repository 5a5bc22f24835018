using System.Runtime.CompilerServices;

namespace Pensions.Rules.Values;

/// <summary>
/// A decimal's digits as a whole number, by the layout that <see cref="decimal.GetBits(decimal)"/> documents.
/// </summary>
/// <param name="LowDigits">The low 64 of the digits' 96 bits.</param>
/// <param name="FitsLong">The other 32 are nil.</param>
internal readonly record struct DecimalParts(ulong LowDigits, bool FitsLong, bool IsNegative)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DecimalParts Of(decimal number)
    {
        Span<int> words = [0, 0, 0, 0];
        decimal.GetBits(number, words);
        var low = ((ulong)(uint)words[1] << 32) | (uint)words[0];
        return new DecimalParts(low, FitsLong: words[2] == 0, decimal.IsNegative(number));
    }
}
