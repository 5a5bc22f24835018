namespace Pensions.Rules.Files.Sheets;

/// <summary>One cell of a CSV file or a workbook.</summary>
/// <param name="Text">
/// What it shows, trimmed. An Excel number has the places of its format and no separators; a date is ISO.
/// </param>
/// <param name="Stored">The number that Excel holds, to the 15 digits that it keeps.</param>
internal readonly record struct Cell(string Text, decimal? Stored = null)
{
    public static Cell Blank => new("");

    public bool IsBlank => string.IsNullOrEmpty(Text);
}
