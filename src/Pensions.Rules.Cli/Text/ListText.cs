namespace Pensions.Rules.Cli.Text;

/// <summary>A list on a sheet. Records are set side by side in a table, if the page is wide enough.</summary>
internal static class ListText
{
    private const string Margin = "    ";

    public static void Write(Page page, ResultValue list)
    {
        var hasRecords = list.Columns.Count > 0 && list.Items.Count > 0;
        List<string> rows = hasRecords ? [.. TableOf(list).Lines()] : [];
        if (hasRecords && rows.All(row => Margin.Length + row.Length <= Page.Width))
        {
            rows.ForEach(row => page.Line(Margin + row));
            return;
        }

        foreach (var item in Display.Lines(list))
        {
            page.Paragraph(item, Margin + "- ");
        }
    }

    /// <summary>A column that no item fills is left out.</summary>
    private static Table TableOf(ResultValue list)
    {
        var records = list.Items.Select(item => item.Fields).ToList();
        var columns = list.Columns.Where(column => records.Any(record => record.ContainsKey(column.Name))).ToList();
        var numbers = columns.Index().Where(column => column.Item.Kind == ValueKind.Number);
        var table = new Table([.. columns.Select(column => column.Label)])
        {
            FigureColumns = [.. numbers.Select(column => column.Index)],
        };
        foreach (var record in records)
        {
            table.Add([.. columns.Select(column => record.GetValueOrDefault(column.Name)?.ToString())]);
        }

        return table;
    }
}
