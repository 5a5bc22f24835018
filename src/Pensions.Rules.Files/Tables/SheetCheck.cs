using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>Reports where what is read of a table is not what a person sees in its sheet.</summary>
internal sealed class SheetCheck(TableLayout layout, TableFindings findings)
{
    public void Run()
    {
        foreach (var column in layout.Columns.Prepend(layout.KeyColumn))
        {
            CheckHeading(layout.Heading[column]);
        }

        var hidden = layout.Body.FindAll(row => row.IsHidden);
        if (hidden.Count > 0)
        {
            findings.Warning("hidden-rows", HiddenRows.Warning(hidden.Count, firstLine: hidden[0].Line));
        }
    }

    private void CheckHeading(Cell heading)
    {
        if (heading.IsError)
        {
            findings.Error(heading.Fault!, place: $"A heading on line {layout.Heading.Line}");
        }

        if (heading.IsInHiddenColumn)
        {
            var name = Show.OneLine(TableHeading.WithSingleSpaces(heading.Text));
            findings.Warning("hidden-column", "It is hidden, and was read like the others.", column: name);
        }
    }
}
