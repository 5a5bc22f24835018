using System.Text.RegularExpressions;
using Pensions.Rules.Factors;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>Where a table starts among titles and notes, and which column holds its keys.</summary>
internal sealed partial record TableHeading(int Index, int KeyColumn)
{
    /// <summary>The heading is the last row before the figures that names a key, or else simply the last.</summary>
    public static TableHeading? Find(IReadOnlyList<SheetRow> rows, string? keyName)
    {
        TableHeading? named = null;
        int? previous = null;
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            if (row.Filled < 2)
                continue;
            var first = Array.FindIndex(row.Cells, cell => !cell.IsBlank);
            if (NamedKey(row, first, keyName) is { } key)
                named = new TableHeading(i, key);
            else if (previous is not null && KeyOf(row[named?.KeyColumn ?? first].Text) is not null)
                return named ?? new TableHeading(previous.Value, first);
            previous = i;
        }

        return null;
    }

    /// <summary>A row's key in its stored form, or null.</summary>
    public static string? KeyOf(string text) => Band.Parse(text)?.ToString() ?? TypedDate.ReadOrNull(text)?.Iso();

    /// <summary>Reads <c>3</c>, <c>m3</c>, <c>Month 3</c> or <c>3 months</c>.</summary>
    public static int? MonthOf(string text) =>
        Month().Match(text) is { Success: true } match
            ? int.Parse(match.Groups["n"].ValueSpan, CultureInfo.InvariantCulture)
            : null;

    private static int? NamedKey(SheetRow row, int first, string? keyName)
    {
        var found = keyName is null
            ? -1
            : Array.FindIndex(row.Cells, cell => !cell.IsBlank && Spelling.Fold(cell.Text) == Spelling.Fold(keyName));
        if (found < 0)
            found = Array.FindIndex(row.Cells, cell => KeyWord().IsMatch(cell.Text) && MonthOf(cell.Text) is null);
        if (
            found >= 0
            && (
                found == first
                || !row.Cells.Any(cell =>
                    cell.Text.Contains('.') && decimal.TryParse(cell.Text, CultureInfo.InvariantCulture, out _)
                )
            )
        )
            return found;
        return
            first > 0
            && row.Cells[first..]
                .Where(cell => !cell.IsBlank)
                .Select(cell => MonthOf(cell.Text))
                .SequenceEqual(Enumerable.Range(0, 12).Cast<int?>())
            ? first - 1
            : null;
    }

    [GeneratedRegex(
        @"^(ages?|years?|months?|born|period|complete years)(\b|_)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex KeyWord();

    [GeneratedRegex(
        @"^(m|months?)?[\s_]*0?(?<n>[0-9]|1[01])([.,]0+)?\s*(m|months?)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Month();
}
