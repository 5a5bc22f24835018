namespace Pensions.Rules.Text;

/// <summary>What separates the whole part of a number from its fraction.</summary>
internal enum DecimalMark
{
    Point,
    Comma,

    /// <summary>The file gives no evidence, so a number that reads both ways is refused.</summary>
    Unknown,
}
