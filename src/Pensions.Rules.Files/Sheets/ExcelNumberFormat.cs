using System.Text.RegularExpressions;

namespace Pensions.Rules.Files.Sheets;

/// <summary>What one of Excel's number formats says about a cell. The default is Excel's "General".</summary>
/// <param name="Places">The decimal places of the number itself: <c>0.0%</c> shows three.</param>
/// <param name="Pattern">Writes the number as it is shown, with no separators or signs. Null for every digit.</param>
internal readonly partial record struct ExcelNumberFormat(bool IsDate, int Places, string? Pattern)
{
    private const int MostPlaces = 28;

    /// <summary>
    /// The formats that a workbook need not spell out (ECMA-376 part 1, 18.8.30), by what matters here.
    /// </summary>
    public static string BuiltInCode(uint id) =>
        id switch
        {
            1 or 3 or 5 or 6 or 37 or 38 or 41 or 42 => "0",
            2 or 4 or 7 or 8 or 39 or 40 or 43 or 44 => "0.00",
            9 => "0%",
            10 => "0.00%",
            (>= 14 and <= 17) or 22 => "d/m/yyyy",
            _ => "",
        };

    /// <summary>Reads a code such as <c>#,##0.00;[Red]-#,##0.00</c>, by its section for positive numbers.</summary>
    public static ExcelNumberFormat Parse(string code)
    {
        var section = Literals().Replace(code, "").Split(';')[0];
        if (section.AsSpan().ContainsAny("dDyY"))
        {
            return new ExcelNumberFormat(IsDate: true, Places: 0, Pattern: null);
        }

        var digits = Digits().Match(section);
        var isScientific = section.Contains("E+", StringComparison.OrdinalIgnoreCase);
        if (!digits.Success || isScientific)
        {
            return default;
        }

        var wholeDigits = Math.Max(1, digits.Groups["whole"].Value.Count('0'));
        var percentPlaces = section.Contains('%') ? 2 : 0;
        var fraction = new string('0', percentPlaces) + digits.Groups["places"].Value.Replace('?', '#');
        var pattern = $"{new string('0', wholeDigits)}.{fraction}";
        return new ExcelNumberFormat(IsDate: false, Math.Min(MostPlaces, fraction.Length), pattern);
    }

    /// <summary>The number with the digits that Excel shows, rounded as Excel rounds.</summary>
    public string Shown(decimal number)
    {
        if (Pattern is null)
        {
            return Show.Number(number);
        }

        var rounded = decimal.Round(number, Places, MidpointRounding.AwayFromZero);
        return rounded.ToString(Pattern, CultureInfo.InvariantCulture);
    }

    /// <summary>Quoted text, colours and currencies in brackets, and escaped or padding characters.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|[\\_*].
            """
    )]
    private static partial Regex Literals();

    [GeneratedRegex(@"(?<whole>[#0][#0,]*)(\.(?<places>[0#?]*))?")]
    private static partial Regex Digits();
}
