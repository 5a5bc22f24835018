namespace Pensions.Rules.Cli.Text;

/// <summary>The working of a sheet. A sum stands beside its value if there is room, and otherwise beneath it.</summary>
internal sealed class WorkingText
{
    private const string Margin = "  ";
    private const string Gap = "  ";
    private const int WidestLabel = 60;
    private const int WidestValue = 18;

    private readonly Page page;
    private readonly List<SheetLine> lines;
    private readonly int labelWidth;
    private readonly int valueWidth;

    private WorkingText(Page page, List<SheetLine> lines)
    {
        this.page = page;
        this.lines = lines;
        labelWidth = Widest(lines.Select(LabelOf), WidestLabel);
        valueWidth = Widest(lines.Select(line => line.Value ?? ""), WidestValue);
    }

    public static void Write(Page page, WorkingSheet sheet, bool withDetail)
    {
        if (sheet.Lines.Count > 0)
        {
            page.Heading("Working");
            new WorkingText(page, [.. sheet.Lines.Where(line => withDetail || !line.IsFolded)]).WriteLines();
        }

        if (withDetail)
        {
            page.Section("Constants", Constants(sheet));
        }
        else if (sheet.FoldedCount > 0)
        {
            page.Line(
                $"{Margin}Left out: {Display.Count(sheet.FoldedCount, "line")} of detail. Add --detail to see all."
            );
        }
    }

    private static Table Constants(WorkingSheet sheet)
    {
        var table = new Table { FigureColumns = [1] };
        foreach (var constant in sheet.Constants)
        {
            table.Add(constant.Label, constant.Value, Cited(constant.Paragraph));
        }

        return table;
    }

    private static string? Cited(string? paragraph) => paragraph is null ? null : $"[para {paragraph}]";

    /// <summary>A text that is too wide to line up runs on, and does not widen its column.</summary>
    private static int Widest(IEnumerable<string> texts, int most) =>
        texts.Select(text => text.Length).Where(length => length <= most).DefaultIfEmpty().Max();

    private static string IndentOf(SheetLine line) => new(' ', 2 * line.Line.Depth);

    private static string LabelOf(SheetLine line) => IndentOf(line) + line.Label;

    private static string? SumOf(SheetLine line)
    {
        var isSum = line.Line is { Kind: LineKind.Value, Value.Kind: ValueKind.Number };
        return isSum && line.Sum is not null ? $"= {line.Sum}" : line.Sum;
    }

    private void WriteLines()
    {
        foreach (var line in lines)
        {
            Write(line);
        }
    }

    private void Write(SheetLine line)
    {
        var label = LabelOf(line);
        var room = Math.Max(0, labelWidth + valueWidth - label.Length);
        var start = Margin + label + Gap + (line.Value ?? "").PadLeft(room);
        var paragraph = Cited(line.Line.Paragraph);
        var sum = SumOf(line);
        var beneath = Margin + IndentOf(line) + "    ";

        var whole = string.Join(Gap, new[] { start, sum, paragraph }.OfType<string>());
        if (whole.Length <= Page.Width)
        {
            page.Line(whole);
        }
        else
        {
            page.Line(start + Gap + paragraph);
            WriteBeneath(sum, beneath);
        }

        foreach (var item in line.Items)
        {
            WriteBeneath(item, beneath + "- ");
        }
    }

    private void WriteBeneath(string? text, string prefix)
    {
        if (text is not null)
        {
            page.Paragraph(text, prefix);
        }
    }
}
