using Pensions.Rules.Factors;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Tables;

/// <summary>Checks a table's headings and keys, so that a look-up can find only one cell.</summary>
internal sealed class TableCheck(TableGrid grid, TableFindings findings)
{
    /// <summary>
    /// Reports every fault, and gives the kind of key: the one declared, or else the one that the rows have.
    /// </summary>
    public KeyKind Run(KeyKind? declared)
    {
        RunWithoutKeys();

        var keys = grid.Rows.Select(row => row.Key).Distinct().ToList();
        var bands = keys.Select(Band.Parse).OfType<Band>().OrderBy(band => band.From).ToList();
        CheckOverlaps(bands);

        // A key that is not a number or a band is a date.
        var hasDates = bands.Count < keys.Count;
        if (hasDates && bands.Count > 0)
        {
            findings.Error("bad-key", "Some rows are keyed by a date, and some by a number.");
        }

        var found = hasDates ? KeyKind.DateBand : KindOf(bands);
        if (declared is { } kind && !Fits(found, kind))
        {
            findings.Error("bad-key", $"Its rows do not fit a table whose key is '{FactorTable.KeyKinds[(int)kind]}'.");
        }

        return declared ?? found;
    }

    /// <summary>The checks that hold for every kind of key.</summary>
    public void RunWithoutKeys()
    {
        if (grid.Rows.Count == 0)
        {
            findings.Error("not-a-table", "It has no figures.");
        }

        CheckRepeats();
        CheckHeadings();
    }

    private static KeyKind KindOf(List<Band> bands) =>
        bands.Exists(band => band.From != band.To) ? KeyKind.Band : KeyKind.Whole;

    /// <summary>Whole numbers can also be years, or where bands start.</summary>
    private static bool Fits(KeyKind found, KeyKind declared) =>
        found == declared || (found == KeyKind.Whole && declared != KeyKind.DateBand);

    private static IEnumerable<string> Repeated(IEnumerable<string> names) =>
        names.GroupBy(name => name).Where(group => group.Count() > 1).Select(group => group.Key);

    private void CheckRepeats()
    {
        foreach (var column in Repeated(grid.Columns))
        {
            findings.Error("repeated-column", "This column appears more than once.", column: column);
        }

        foreach (var key in Repeated(grid.Rows.Select(row => row.Key)))
        {
            findings.Error("repeated-key", "This row appears more than once.", row: key);
        }
    }

    private void CheckHeadings()
    {
        foreach (var column in grid.Columns)
        {
            if (Formulas.CouldBe(column) || Input.TextProblem(column) is not null)
            {
                findings.Error(
                    "bad-heading",
                    $"{Show.Quoted(column)} cannot be a heading: "
                        + "it is too long, or a spreadsheet would take it for a formula."
                );
            }
        }
    }

    /// <param name="bands">In order of their starts.</param>
    private void CheckOverlaps(List<Band> bands)
    {
        for (var i = 1; i < bands.Count; i++)
        {
            if (bands[i].From <= bands[i - 1].To)
            {
                findings.Error("repeated-key", "This band overlaps the one before.", row: bands[i].ToString());
            }
        }
    }
}
