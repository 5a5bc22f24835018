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

    /// <summary>Why it cannot be taken as it stands. Even a blank cell may have one, if it is merged.</summary>
    public CellFault? Fault { get; init; }

    /// <summary>Whether it stands for a value that Excel has not given.</summary>
    public bool IsError => Fault?.Kind is CellFaultKind.Error or CellFaultKind.Unworked;

    public bool IsInHiddenColumn { get; init; }

    /// <summary>Whether Excel holds it as a number, which it does a date too.</summary>
    public bool IsExcelNumber { get; init; }

    /// <summary>Null in a CSV file.</summary>
    public ExcelDisplay? Display { get; init; }

    /// <summary>
    /// With all that its format adds, as a reference needs: 12345 may show as SD00012345. Null if that is not certain.
    /// </summary>
    public string? AsShown()
    {
        if (!IsExcelNumber)
        {
            return Display?.OfText(Text) ?? Text;
        }

        return Stored is { } number ? Display!.OfNumber(number) : null;
    }
}
