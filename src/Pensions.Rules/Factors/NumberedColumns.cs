using System.Text.RegularExpressions;
using Pensions.Rules.Text;

namespace Pensions.Rules.Factors;

/// <summary>
/// The columns whose headings are numbers or bands of them: <c>60</c>, <c>Age 60</c> or <c>Age 60 and over</c>. Words
/// beside a number count as its label only if no heading has others, so "Male 60" beside "Female 65" is no number.
/// </summary>
internal sealed partial class NumberedColumns
{
    private static readonly string[] BandWords = ["to", "and", "or", "under", "below", "less", "over", "above", "more"];

    /// <summary>With one of these, a heading is about some other number than the one in it.</summary>
    private static readonly string[] Qualifiers =
    [
        "after",
        "before",
        "except",
        "from",
        "least",
        "max",
        "min",
        "most",
        "non",
        "not",
        "older",
        "onward",
        "onwards",
        "plus",
        "post",
        "pre",
        "since",
        "than",
        "until",
        "up",
        "younger",
    ];

    private readonly List<Heading> headings;

    public NumberedColumns(string[] columns)
    {
        var numbered = columns.Select(Read).OfType<Heading>().ToList();
        var labels = numbered.Select(heading => heading.Label).Where(label => label != "").Distinct();
        headings = labels.Count() > 1 ? [] : numbered;
    }

    public bool IsEmpty => headings.Count == 0;

    /// <summary>-1 unless exactly one column covers the number.</summary>
    public int ColumnFor(decimal number)
    {
        var found = -1;
        foreach (var heading in headings)
        {
            if (number < heading.From || number > heading.To)
            {
                continue;
            }

            if (found >= 0)
            {
                return -1;
            }

            found = heading.Column;
        }

        return found;
    }

    private static Heading? Read(string text, int column)
    {
        if (TaxYears.Parse(text) is { } years && Band.Parse(text) is null)
        {
            return new Heading(column, years.From, years.To, Label: "");
        }

        var words = Word().Matches(text).Select(word => word.Value.ToLowerInvariant()).ToList();
        if (words.Exists(Qualifiers.Contains))
        {
            return null;
        }

        var label = string.Join(' ', words.Where(word => !IsBandWord(word)).Select(word => word.TrimEnd('s')));
        var figures = Word().Replace(text, word => IsBandWord(word.Value) ? word.Value : "").Trim(' ', ':', '=', '_');
        if (Band.Parse(figures) is { } band)
        {
            return new Heading(column, band.From, band.To, label);
        }

        // In "Age-60" the hyphen is no minus sign.
        var isNumber = figures != "" && (label == "" || char.IsAsciiDigit(figures[0]));
        return isNumber && TypedNumber.Read(figures, DecimalMark.Unknown, money: false, out var number) is null
            ? new Heading(column, number, number, label)
            : null;
    }

    private static bool IsBandWord(string word) => BandWords.Contains(word, StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"\p{L}+(['’]s)?", RegexOptions.ExplicitCapture)]
    private static partial Regex Word();

    private sealed record Heading(int Column, decimal From, decimal To, string Label);
}
