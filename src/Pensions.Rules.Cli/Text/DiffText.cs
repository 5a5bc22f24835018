namespace Pensions.Rules.Cli.Text;

/// <summary>What a release changes, as text.</summary>
internal static class DiffText
{
    public static void Write(Page page, ReleaseKind kind, IReadOnlyList<Difference> changes)
    {
        if (kind == ReleaseKind.Workflow)
        {
            WriteParts(page, changes);
        }
        else if (changes.Count > 0)
        {
            WriteCells(page, changes);
        }
    }

    private static void WriteCells(Page page, IReadOnlyList<Difference> changes)
    {
        var table = new Table("Table", "Row", "Column", "Old", "New") { FigureColumns = [3, 4] };
        foreach (var change in changes)
        {
            table.Add(change.Item, change.Row, change.Column, change.OldWords ?? "none", change.NewWords ?? "none");
        }

        page.Table(table);
    }

    private static void WriteParts(Page page, IReadOnlyList<Difference> changes)
    {
        foreach (var change in changes)
        {
            page.Heading(change.Item);
            if (change.Old is not null)
            {
                page.Paragraph(change.Old, "  - ");
            }

            if (change.New is not null)
            {
                page.Paragraph(change.New, "  + ");
            }
        }
    }
}
