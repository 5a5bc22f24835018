using Pensions.Rules.Factors;
using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>Holds what a workflow reads against the factors that it would meet.</summary>
internal static class FactorUseCheck
{
    /// <summary>Sets, tables and constants that exist on no date at all, and so are probably misspelt.</summary>
    public static IEnumerable<Finding> Unknown(CompiledWorkflow workflow, Catalogue catalogue) =>
        from use in workflow.Uses
        where !use.IsOptional && !catalogue.ItemsOf(use.Set).Contains(use.Item)
        let kind = use.Shape is null ? "constant" : "table"
        select (
            catalogue.SetNames.Contains(use.Set)
                ? Finding.Error(
                    $"unknown-{kind}",
                    $"{use.Set} has no {kind} '{use.Item}'.{Spelling.DidYouMean(use.Item, catalogue.ItemsOf(use.Set))}"
                )
                : Finding.Error(
                    "unknown-set",
                    $"There is no factor set {Show.Quoted(use.Set)}.{Spelling.DidYouMean(use.Set, catalogue.SetNames)}"
                )
        ) with
        {
            Step = use.Place,
        };

    /// <summary>What is wrong with each table and constant on the dates for which this release of the workflow would read it.</summary>
    public static IEnumerable<(Release Factors, Finding Finding)> Misfits(
        Release release,
        CompiledWorkflow workflow,
        Catalogue catalogue
    ) =>
        from use in workflow.Uses
        from provision in catalogue
            .Changes.Where(date => use.AsAtSlot is not null || catalogue.Workflow(release.Name, date) == release)
            .Select(date => catalogue.Factor(use.Set, use.Item, date))
            .Where(p => p.Exists)
            .DistinctBy(p => p.Release)
        let hasBlanks = workflow.Uses.Any(other => other.Name == use.Name && other.Shape?.MayBeBlank == true)
        from finding in Misfits(use, provision, hasBlanks)
        select (provision.Release!, finding with { Step = use.Place, Table = use.Item });

    /// <param name="hasBlanks">The workflow reads some cell of the table as optional, so it expects blanks there.</param>
    private static IEnumerable<Finding> Misfits(FactorUse use, Provision provision, bool hasBlanks)
    {
        if (use.Shape is null != provision.Table is null)
            return
            [
                Finding.Error(
                    "wrong-kind",
                    $"{use.Item} is a {(provision.Table is null ? "constant" : "table")}, but is not read as one."
                ),
            ];
        if (provision.Table is not { } table)
            return Fits(provision.Constant!.Value, use)
                ? []
                : [Finding.Error("wrong-kind", $"{use.Item} is read as a {use.Type}, but is not one.")];
        if (use.Mismatch(table) is { } mismatch)
            return [Finding.Error("missing-column", mismatch) with { Column = use.Column }];

        var columns = use.Shape!.ByMonth
            ? [.. Enumerable.Range(0, table.Columns.Length)]
            : new[] { table.ColumnOf(use.Column) };
        var cells = table
            .Rows.SelectMany(row => columns.Select(c => (Row: row.Key, Column: table.Columns[c], Value: row.Cells[c])))
            .ToList();
        var (first, last) = (
            cells.FindIndex(cell => cell.Value.IsPresent),
            cells.FindLastIndex(cell => cell.Value.IsPresent)
        );
        if (first < 0)
            return use.Shape.MayBeBlank
                ? []
                :
                [
                    Finding.Error("missing-column", "The column that is read has no figures.") with
                    {
                        Column = use.Column,
                    },
                ];

        var wrong = cells
            .Where(cell => cell.Value.IsPresent && !Fits(cell.Value, use))
            .Take(1)
            .Select(cell =>
                Finding.Error("wrong-kind", $"This is read as a {use.Type}, but is not one.") with
                {
                    Row = cell.Row,
                    Column = cell.Column,
                }
            );
        var blanks = cells[first..last]
            .Where(cell => !cell.Value.IsPresent && !hasBlanks)
            .Select(cell =>
                Finding.Error("gap", "This cell is blank, though there are factors on both sides of it.") with
                {
                    Row = cell.Row,
                    Column = cell.Column,
                }
            );
        var gaps = Enumerable
            .Range(1, table.Rows.Length - 1)
            .Where(r => table.Covers(r).From - 1 > table.Covers(r - 1).To)
            .Select(r => new Band(table.Covers(r - 1).To + 1, table.Covers(r).From - 1))
            .Select(gap =>
                Finding.Error("gap", $"There is no row for {gap}, though there are rows on both sides of it.") with
                {
                    Row = gap.ToString(),
                }
            );
        return [.. wrong, .. gaps, .. blanks];
    }

    private static bool Fits(Value value, FactorUse use) => value.IsDate == (use.Type.Kind == Kind.Date);
}
