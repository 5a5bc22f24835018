namespace Pensions.Rules.Cli;

/// <summary>Text for a person to read. Everything passes through here, so that no one's text can forge a line or drive the terminal.</summary>
internal sealed class Page(TextWriter writer)
{
    private const int Width = 110,
        WidestColumn = 64;

    public void Line(string text = "") => writer.Write(Show.OneLine(text).TrimEnd() + "\n");

    public void Heading(string text)
    {
        Line();
        Line(text);
    }

    /// <summary>Wraps at spaces, with later lines set in as far as the first line's prefix.</summary>
    public void Paragraph(string text, string prefix = "")
    {
        var line = new StringBuilder(prefix);
        foreach (var word in text.Split(' '))
        {
            if (line.Length > prefix.Length && line.Length + word.Length > Width)
            {
                Line(line.ToString());
                line.Clear().Append(' ', prefix.Length);
            }

            line.Append(word).Append(' ');
        }

        Line(line.ToString());
    }

    /// <summary>Lines up columns. A cell that is too wide to line up runs on, and does not widen its column.</summary>
    /// <param name="right">The columns of figures.</param>
    public void Table(IEnumerable<string?[]> rows, params int[] right)
    {
        var cells = rows.Select(row => Array.ConvertAll(row, cell => Show.OneLine(cell ?? ""))).ToList();
        var widths = Enumerable
            .Range(0, cells.Count == 0 ? 0 : cells.Max(row => row.Length))
            .Select(c =>
                cells
                    .Select(row => row.ElementAtOrDefault(c)?.Length ?? 0)
                    .Where(length => length <= (right.Contains(c) ? 24 : WidestColumn))
                    .DefaultIfEmpty()
                    .Max()
            )
            .ToArray();
        foreach (var row in cells)
            Line(
                "  "
                    + string.Join(
                        "  ",
                        row.Select((cell, c) => right.Contains(c) ? cell.PadLeft(widths[c]) : cell.PadRight(widths[c]))
                    )
            );
    }

    /// <summary>Labels and values, without those that have no value.</summary>
    public void Facts(params (string Label, string? Value)[] facts) =>
        Table(facts.Where(fact => fact.Value is not null).Select(fact => new[] { fact.Label, fact.Value }));

    public void Findings(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
            Line($"  {(finding.IsError() ? "error" : "warning")}: {finding} [{finding.Code}]");
    }

    public void Notices(IEnumerable<Notice> notices)
    {
        foreach (var notice in notices)
            Paragraph(
                $"{notice.Message} [{notice.Code}{(notice.Paragraph is null ? "" : ", para " + notice.Paragraph)}]",
                "  - "
            );
    }
}
