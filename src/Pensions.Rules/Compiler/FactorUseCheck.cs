using Pensions.Rules.Factors;
using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>A mistake that shows when a workflow meets this release of its factors.</summary>
internal sealed record FactorMisfit(Release Factors, Finding Finding);

/// <summary>Holds what a workflow reads against the factors that it would meet.</summary>
internal static class FactorUseCheck
{
    /// <summary>Sets, tables and constants that exist on no date at all, and so are probably misspelt.</summary>
    public static IEnumerable<Finding> Unknown(CompiledWorkflow workflow, Catalogue catalogue)
    {
        foreach (var use in workflow.Uses)
        {
            if (!use.IsOptional && !catalogue.ItemsOf(use.Set).Contains(use.Item))
            {
                yield return Unknown(use, catalogue) with
                {
                    Step = use.Place,
                };
            }
        }
    }

    /// <summary>
    /// What is wrong with each table and constant on the dates for which this release of the workflow would read it.
    /// </summary>
    public static IEnumerable<FactorMisfit> Misfits(Release release, CompiledWorkflow workflow, Catalogue catalogue)
    {
        foreach (var use in workflow.Uses)
        {
            // A workflow that reads any cell of a table as optional expects blanks in that table.
            var expectsBlanks = workflow.Uses.Any(other =>
                other.Name == use.Name && other.Shape is { MayBeBlank: true }
            );
            foreach (var provision in ProvisionsMet(use, release, catalogue))
            {
                foreach (var finding in Misfits(use, provision, expectsBlanks))
                {
                    yield return new FactorMisfit(
                        provision.Release!,
                        finding with
                        {
                            Step = use.Place,
                            Table = use.Item,
                        }
                    );
                }
            }
        }
    }

    private static Finding Unknown(FactorUse use, Catalogue catalogue)
    {
        if (!catalogue.SetNames.Contains(use.Set))
        {
            var nearSet = Spelling.DidYouMean(use.Set, catalogue.SetNames);
            return Finding.Error("unknown-set", $"There is no factor set {Show.Quoted(use.Set)}.{nearSet}");
        }

        var kind = use.Shape is null ? "constant" : "table";
        var nearItem = Spelling.DidYouMean(use.Item, catalogue.ItemsOf(use.Set));
        return Finding.Error($"unknown-{kind}", $"{use.Set} has no {kind} '{use.Item}'.{nearItem}");
    }

    /// <summary>A set that is read at a date of the case's own may be read at any date.</summary>
    private static IEnumerable<Provision> ProvisionsMet(FactorUse use, Release workflow, Catalogue catalogue)
    {
        var dates = catalogue.Changes.Where(date =>
            use.AsAtSlot is not null || catalogue.Workflow(workflow.Name, date) == workflow
        );
        var provisions = dates.Select(date => catalogue.Factor(use.Set, use.Item, date));
        return provisions.Where(provision => provision.Exists).DistinctBy(provision => provision.Release);
    }

    private static List<Finding> Misfits(FactorUse use, Provision provision, bool expectsBlanks)
    {
        var isReadAsTable = use.Shape is not null;
        var isTable = provision.Table is not null;
        if (isReadAsTable != isTable)
        {
            var kind = isTable ? "table" : "constant";
            return [Finding.Error("wrong-kind", $"{use.Item} is a {kind}, but is not read as one.")];
        }

        if (provision.Table is { } table)
        {
            return TableMisfits(use, table, expectsBlanks);
        }

        if (!Fits(provision.Constant!.Value, use))
        {
            return [Finding.Error("wrong-kind", $"{use.Item} is read as a {use.Type}, but is not one.")];
        }

        return [];
    }

    private static List<Finding> TableMisfits(FactorUse use, FactorTable table, bool expectsBlanks)
    {
        if (use.Mismatch(table) is { } mismatch)
        {
            return [Finding.Error("missing-column", mismatch) with { Column = use.Column }];
        }

        var cells = CellsRead(use, table);
        if (!cells.Exists(cell => cell.Value.IsPresent))
        {
            var empty = Finding.Error("missing-column", "The column that is read has no figures.") with
            {
                Column = use.Column,
            };
            return use.Shape!.MayBeBlank ? [] : [empty];
        }

        var findings = new List<Finding>();
        if (cells.Find(cell => cell.Value.IsPresent && !Fits(cell.Value, use)) is { } wrong)
        {
            findings.Add(wrong.Error("wrong-kind", $"This is read as a {use.Type}, but is not one."));
        }

        findings.AddRange(MissingRows(table));
        if (!expectsBlanks)
        {
            findings.AddRange(InnerBlanks(cells));
        }

        return findings;
    }

    /// <summary>Row by row: every month of a table by years and months, or else the one column.</summary>
    private static List<Cell> CellsRead(FactorUse use, FactorTable table)
    {
        int[] columns = use.Shape!.ByMonth
            ? [.. Enumerable.Range(0, table.Columns.Length)]
            : [table.ColumnOf(use.Column)];
        var cells = new List<Cell>();
        foreach (var row in table.Rows)
        {
            cells.AddRange(columns.Select(column => new Cell(row.Key, table.Columns[column], row.Cells[column])));
        }

        return cells;
    }

    private static IEnumerable<Finding> MissingRows(FactorTable table)
    {
        foreach (var gap in table.Gaps())
        {
            var message = $"There is no row for {gap}, though there are rows on both sides of it.";
            yield return Finding.Error("gap", message) with
            {
                Row = gap,
            };
        }
    }

    private static IEnumerable<Finding> InnerBlanks(List<Cell> cells)
    {
        var first = cells.FindIndex(cell => cell.Value.IsPresent);
        var last = cells.FindLastIndex(cell => cell.Value.IsPresent);
        var blanks = cells[first..last].Where(cell => !cell.Value.IsPresent);
        return blanks.Select(cell =>
            cell.Error("gap", "This cell is blank, though there are factors on both sides of it.")
        );
    }

    private static bool Fits(Value value, FactorUse use) => value.IsDate == (use.Type.Kind == Kind.Date);

    private sealed record Cell(string Row, string Column, Value Value)
    {
        public Finding Error(string code, string message) =>
            Finding.Error(code, message) with
            {
                Row = Row,
                Column = Column,
            };
    }
}
