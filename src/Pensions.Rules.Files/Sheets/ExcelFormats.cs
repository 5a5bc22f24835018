using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Pensions.Rules.Files.Sheets;

/// <summary>
/// Excel holds numbers and dates alike as doubles. Only a cell's format says which it is, and how many places it shows.
/// </summary>
internal sealed class ExcelFormats
{
    /// <summary>31 December 9999.</summary>
    private const int LastDay = 2_958_465;

    /// <summary>How much later day 0 is in a workbook that counts from 1904.</summary>
    private const int DaysTo1904 = 1462;

    /// <summary>Excel counts a 29 February in 1900, which there never was.</summary>
    private const int FalseLeapDay = 60;

    /// <summary>No amount or factor is so large, and such a number is left as its text.</summary>
    private const double TooLarge = 1e18;

    private readonly ExcelNumberFormat[] formatsByStyle;
    private readonly bool countsFrom1904;

    public ExcelFormats(WorkbookPart book)
    {
        formatsByStyle = ReadFormats(book.WorkbookStylesPart?.Stylesheet);
        countsFrom1904 = book.Workbook!.WorkbookProperties?.Date1904?.Value == true;
    }

    /// <param name="text">The number as the sheet's XML has it.</param>
    /// <param name="style">The cell's <c>s</c> attribute, if it has one.</param>
    public Cell Cell(string text, string? style)
    {
        var number = double.Parse(text, CultureInfo.InvariantCulture);
        var styleIndex = style is null ? 0 : int.Parse(style, CultureInfo.InvariantCulture);
        var format = formatsByStyle.ElementAtOrDefault(styleIndex);
        if (format.IsDate && number is >= 1 and < LastDay - DaysTo1904)
        {
            return DateCell(number);
        }

        if (double.IsNaN(number) || Math.Abs(number) >= TooLarge)
        {
            return new Cell(text);
        }

        var stored = (decimal)number;
        return new Cell(format.Shown(stored), stored);
    }

    private static ExcelNumberFormat[] ReadFormats(Stylesheet? stylesheet)
    {
        var customCodes = new Dictionary<uint, string?>();
        foreach (var custom in stylesheet?.NumberingFormats?.Elements<NumberingFormat>() ?? [])
        {
            customCodes.TryAdd(custom.NumberFormatId!.Value, custom.FormatCode?.Value);
        }

        var formats = new List<ExcelNumberFormat>();
        foreach (var style in stylesheet?.CellFormats?.Elements<CellFormat>() ?? [])
        {
            var id = style.NumberFormatId?.Value ?? 0;
            var code = customCodes.GetValueOrDefault(id) ?? ExcelNumberFormat.BuiltInCode(id);
            formats.Add(ExcelNumberFormat.Parse(code));
        }

        return [.. formats];
    }

    private Cell DateCell(double day)
    {
        var date = DateTime.FromOADate(OleAutomationDay(day));
        var pattern = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm";
        return new Cell(date.ToString(pattern, CultureInfo.InvariantCulture));
    }

    private double OleAutomationDay(double day)
    {
        if (countsFrom1904)
        {
            return day + DaysTo1904;
        }

        return day < FalseLeapDay ? day + 1 : day;
    }
}
