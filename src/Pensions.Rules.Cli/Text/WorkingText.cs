namespace Pensions.Rules.Cli.Text;

/// <summary>The working of a sheet. A sum leads up to its value if there is room, and otherwise goes beneath.</summary>
internal sealed class WorkingText
{
    private const string Margin = "  ";
    private const string Gap = "  ";
    private const string ParagraphHeading = "Paragraph";
    private const int WidestValue = 14;
    private const int WidestParagraph = 16;

    private readonly Page page;
    private readonly List<SheetLine> lines;
    private readonly int valueWidth;

    /// <summary>That of the label, the sum and the value together.</summary>
    private readonly int width;

    private WorkingText(Page page, List<SheetLine> lines)
    {
        this.page = page;
        this.lines = lines;
        valueWidth = Widest(lines.Select(line => line.Value ?? ""), WidestValue);

        var paragraphs = lines.Select(line => line.Line.Paragraph ?? "").Append(ParagraphHeading);
        var room = Page.Width - Margin.Length - Gap.Length - Widest(paragraphs, WidestParagraph);
        var bare = lines.Select(line => LabelOf(line) + Gap + ValueOf(line));
        width = Widest(lines.Select(line => LabelOf(line) + Gap + SumAndValue(line)).Concat(bare), room);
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
            var count = Display.Count(sheet.FoldedCount, "line");
            page.Line($"{Margin}Left out: {count} of detail. Add --detail to see all.");
        }
    }

    private static Table Constants(WorkingSheet sheet)
    {
        var table = new Table { FigureColumns = [1] };
        foreach (var constant in sheet.Constants)
        {
            table.Add(constant.Label, constant.Value, constant.Paragraph);
        }

        return table;
    }

    /// <summary>A text that is too wide to line up runs on, and does not widen its column.</summary>
    private static int Widest(IEnumerable<string> texts, int most) =>
        texts.Select(text => text.Length).Where(length => length <= most).DefaultIfEmpty().Max();

    private static string IndentOf(SheetLine line) => new(' ', 2 * line.Line.Depth);

    private static string LabelOf(SheetLine line) => IndentOf(line) + line.Label;

    /// <summary>The facts behind a yes or no are not equal to it.</summary>
    private static bool IsEquation(SheetLine line) => line.Line.Value.Kind is ValueKind.Number or ValueKind.Date;

    private string ValueOf(SheetLine line) => (line.Value ?? "").PadLeft(valueWidth);

    private string SumAndValue(SheetLine line)
    {
        var sign = IsEquation(line) ? " = " : "   ";
        return line.Sum is null ? ValueOf(line) : line.Sum + sign + ValueOf(line);
    }

    private void WriteLines()
    {
        if (lines.Count > 0)
        {
            WriteRow("Step", "Value", ParagraphHeading);
        }

        foreach (var line in lines)
        {
            Write(line);
        }
    }

    private void Write(SheetLine line)
    {
        var label = LabelOf(line);
        var beneath = Margin + IndentOf(line) + "    ";
        var whole = SumAndValue(line);
        var fits = line.Value is not null && label.Length + Gap.Length + whole.Length <= width;
        WriteRow(label, fits ? whole : ValueOf(line), line.Line.Paragraph);
        if (!fits && line.Sum is { } sum)
        {
            page.Paragraph(sum, IsEquation(line) ? beneath + "= " : beneath);
        }

        foreach (var item in line.Items)
        {
            page.Paragraph(item, beneath + "- ");
        }
    }

    private void WriteRow(string left, string right, string? paragraph)
    {
        var room = Math.Max(0, width - left.Length - Gap.Length);
        page.Line(Margin + left + Gap + right.PadLeft(room) + Gap + paragraph);
    }
}
