using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Excel holds numbers and dates alike as doubles. Only a cell's format says which it is, and how many places it shows.</summary>
internal sealed partial class ExcelFormats
{
    /// <summary>The number 2,958,465 is 31 December 9999.</summary>
    private const int LastDay = 2_958_465;

    private readonly (bool IsDate, int Places, string? Pattern)[] styles;
    private readonly bool from1904;

    public ExcelFormats(WorkbookPart book)
    {
        var sheet = book.WorkbookStylesPart?.Stylesheet;
        var custom = (sheet?.NumberingFormats?.Elements<NumberingFormat>() ?? [])
            .DistinctBy(format => format.NumberFormatId!.Value)
            .ToDictionary(format => format.NumberFormatId!.Value, format => format.FormatCode?.Value);
        styles =
        [
            .. (sheet?.CellFormats?.Elements<CellFormat>() ?? [])
                .Select(format => format.NumberFormatId?.Value ?? 0)
                .Select(id => Read(custom.GetValueOrDefault(id) ?? BuiltIn(id))),
        ];
        from1904 = book.Workbook!.WorkbookProperties?.Date1904?.Value == true;
    }

    public Cell Cell(string text, string? style)
    {
        var number = double.Parse(text, CultureInfo.InvariantCulture);
        var (isDate, places, pattern) = styles.ElementAtOrDefault(
            style is null ? 0 : int.Parse(style, CultureInfo.InvariantCulture)
        );
        if (isDate && number is >= 1 and < LastDay - 1462)
        {
            // Excel counts a 29 February in 1900, which there never was.
            var date = DateTime.FromOADate(
                from1904 ? number + 1462
                : number < 60 ? number + 1
                : number
            );
            return new Cell(
                date.ToString(
                    date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm",
                    CultureInfo.InvariantCulture
                )
            );
        }

        if (!(Math.Abs(number) < 1e18))
            return new Cell(text);
        var stored = (decimal)number;
        return new Cell(
            pattern is null
                ? Show.Number(stored)
                : decimal.Round(stored, places, MidpointRounding.AwayFromZero)
                    .ToString(pattern, CultureInfo.InvariantCulture),
            stored
        );
    }

    /// <summary>The formats that a workbook need not spell out (ECMA-376 part 1, 18.8.30), by what matters here.</summary>
    private static string BuiltIn(uint id) =>
        id switch
        {
            1 or 3 or 5 or 6 or 37 or 38 or 41 or 42 => "0",
            2 or 4 or 7 or 8 or 39 or 40 or 43 or 44 => "0.00",
            9 => "0%",
            10 => "0.00%",
            (>= 14 and <= 17) or 22 => "d/m/yyyy",
            _ => "",
        };

    private static (bool IsDate, int Places, string? Pattern) Read(string format)
    {
        var code = Literals().Replace(format, "").Split(';')[0];
        if (code.AsSpan().ContainsAny("dDyY"))
            return (true, 0, null);
        if (
            Digits().Match(code) is not { Success: true } digits
            || code.Contains("E+", StringComparison.OrdinalIgnoreCase)
        )
            return default;
        var (whole, places, percent) = (
            digits.Groups["whole"].Value.Count('0'),
            digits.Groups["places"].Value,
            code.Contains('%') ? 2 : 0
        );
        return (
            false,
            Math.Min(28, places.Length + percent),
            $"{new string('0', Math.Max(1, whole))}.{new string('0', percent)}{places.Replace('?', '#')}"
        );
    }

    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|[\\_*].
            """
    )]
    private static partial Regex Literals();

    [GeneratedRegex(@"(?<whole>[#0][#0,]*)(\.(?<places>[0#?]*))?")]
    private static partial Regex Digits();
}
