namespace Pensions.Rules.Cli.Text;

/// <summary>
/// Text for a person to read. Everything passes through here, so that no one's text can forge a line or drive the
/// terminal.
/// </summary>
/// <param name="store">The one that the text is from, if it is from one.</param>
internal sealed class Page(TextWriter writer, StoreIdentity? store = null)
{
    public const int Width = 110;

    private readonly string? storeInWords = store?.ToString();

    /// <summary>A text that names its store in words of its own sets this.</summary>
    public bool HasNamedStore { get; set; }

    public void Line(string text = "")
    {
        HasNamedStore |= storeInWords is not null && text.Contains(storeInWords, StringComparison.Ordinal);
        writer.Write(Display.OneLine(text).TrimEnd() + "\n");
    }

    /// <summary>Names the store, unless the text has.</summary>
    public void NameStore()
    {
        if (store is not null && !HasNamedStore)
        {
            Line(StoreSentences.Of(store));
        }
    }

    public void Heading(string text)
    {
        Line();
        Line(text);
    }

    /// <summary>Wraps at spaces, with later lines set in as far as the first line's prefix.</summary>
    public void Paragraph(string text, string prefix = "")
    {
        var lines = Wrapped(text, Width - prefix.Length);
        Line(prefix + lines[0]);
        foreach (var line in lines.Skip(1))
        {
            Line(new string(' ', prefix.Length) + line);
        }
    }

    /// <summary>At least one line. It breaks only at spaces, so a word that is too wide has a line to itself.</summary>
    public static List<string> Wrapped(string text, int width)
    {
        var lines = new List<string>();
        var line = new StringBuilder();
        foreach (var word in text.Split(' '))
        {
            if (line.Length > 0 && line.Length + word.Length > width)
            {
                lines.Add(line.ToString().TrimEnd());
                line.Clear();
            }

            line.Append(word).Append(' ');
        }

        lines.Add(line.ToString().TrimEnd());
        return lines;
    }

    public void Table(Table table)
    {
        foreach (var line in table.Lines())
        {
            Line("  " + line);
        }
    }

    public void Findings(IReadOnlyList<Finding> findings)
    {
        foreach (var finding in findings)
        {
            Line($"  {finding.Severity.Name()}: {finding} [{finding.Code}]");
        }
    }

    public void Notices(IReadOnlyList<Notice> notices)
    {
        foreach (var notice in notices)
        {
            var paragraph = notice.Paragraph is null ? "" : ", " + Display.Citation("para", notice.Paragraph);
            var input = notice.IsCheckOnCase() && notice.Input is not null ? ", input " + notice.Input : "";
            Paragraph($"{notice.Message} [{notice.Code}{input}{paragraph}]", "  - ");
        }
    }

    /// <summary>A table under a heading, or nothing if it has no rows.</summary>
    public void Section(string heading, Table table)
    {
        if (!table.IsEmpty)
        {
            Heading(heading);
            Table(table);
        }
    }

    /// <summary>Findings under a heading, or nothing if there are none.</summary>
    public void Section(string heading, IReadOnlyList<Finding> findings)
    {
        if (findings.Count > 0)
        {
            Heading(heading);
            Findings(findings);
        }
    }

    /// <summary>Paragraphs under a heading, or nothing if there are none.</summary>
    public void Section(string heading, IReadOnlyList<string> paragraphs)
    {
        if (paragraphs.Count > 0)
        {
            Heading(heading);
        }

        foreach (var paragraph in paragraphs)
        {
            Paragraph(paragraph, "  ");
        }
    }

    /// <summary>Notices under a heading, or nothing if there are none.</summary>
    public void Section(string heading, IReadOnlyList<Notice> notices)
    {
        if (notices.Count > 0)
        {
            Heading(heading);
            Notices(notices);
        }
    }
}
