namespace Pensions.Rules.Application.Presentation;

/// <summary>
/// Writes a sheet as a page of its own. Its classes are those of a record's page, so that both print alike.
/// </summary>
internal sealed class SheetHtml(MemberSheet sheet)
{
    private const string Start = """
        <!DOCTYPE html>
        <html lang="en-GB">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """;

    private const string WorkingStart = """
        <table class="working">
        <thead><tr><th>Step</th><th class="num">Value</th><th>Paragraph</th></tr></thead>
        """;

    private readonly Html html = new();
    private readonly CalculationResult result = sheet.Result;

    public string Write()
    {
        html.Markup(Start);
        html.Text("title", $"{result.Reference ?? result.Id}: {result.Title}");
        html.Markup($"<style>\n{sheet.ToPrintStyles()}</style>\n</head>\n<body>");
        html.Within("main", style: null, WriteSheet);
        html.Markup("</body>\n</html>");
        return html.ToString();
    }

    private static string InWords(Notice notice) =>
        notice.Paragraph is null
            ? notice.Message
            : $"{notice.Message} ({Display.Citation("Paragraph", notice.Paragraph)})";

    private void WriteSheet()
    {
        html.Text("p", $"Store: {result.Store}", "on-screen quiet");
        html.Text("h1", result.Title);
        WriteFacts("facts whose", sheet.Heading);
        if (sheet.Notices.OnStatus.Count > 0)
        {
            html.Within("div", "panel standing", () => WriteNotices(sheet.StatusHeading, sheet.Notices.OnStatus));
        }

        var hasEnded = result.Status is RecordStatus.Superseded or RecordStatus.Void;
        var doubt = sheet.Notices.OnCase.Count > 0 ? " doubt" : "";
        html.Within("div", hasEnded ? "panel ended" : "panel" + doubt, WriteLead);
        if (sheet.Notices.OnFactors.Count > 0)
        {
            html.Within("section", "on-factors", () =>
                WriteNotices(NoticeGroups.FactorsHeading, sheet.Notices.OnFactors)
            );
        }

        WriteNotices("Notices", sheet.Notices.Others);
        WriteFigures("Inputs", result.Inputs);
        WriteFigures("Results", result.Figures.Count > 1 ? result.Figures : []);
        WriteWorking(new WorkingSheet(result.Trace));
        html.Text("h2", "Record");
        WriteFacts("facts of-record", sheet.Record);
        html.Text("h2", "Releases used");
        html.Within("ul", "plain releases", WriteReleases);
    }

    private void WriteLead()
    {
        if (result.IsTrial)
        {
            html.Text("span", "Trial: not for a member", "tag");
        }

        WriteNotices(sheet.Notices.OnCaseHeading, sheet.Notices.OnCase);
        html.Markup("<p>");
        html.Text("span", Sentences.LeadLabel(result));
        html.Text("strong", sheet.LeadValue);
        html.Markup("</p>");
        if (sheet.Notices.Cause is { } cause)
        {
            html.Text("p", InWords(cause));
        }
    }

    private void WriteNotices(string heading, IReadOnlyList<Notice> notices)
    {
        if (notices.Count > 0)
        {
            html.Text("h2", heading);
        }

        foreach (var notice in notices)
        {
            html.Text("p", InWords(notice));
        }
    }

    private void WriteFacts(string style, IEnumerable<SheetFact> facts)
    {
        html.Markup($"<dl class=\"{style}\">");
        foreach (var fact in facts)
        {
            html.Markup("<div>");
            html.Text("dt", fact.Label);
            html.Text("dd", fact.Value);
            html.Markup("</div>");
        }

        html.Markup("</dl>");
    }

    /// <summary>Each list of records is a table, after the rest.</summary>
    private void WriteFigures(string heading, IReadOnlyList<Figure> figures)
    {
        if (figures.Count == 0)
        {
            return;
        }

        html.Text("h2", heading);
        var plain = figures.Where(figure => figure.Value.Columns.Count == 0);
        WriteFacts("facts figures", plain.Select(figure => new SheetFact(figure.Label, figure.Value.ToString())));
        foreach (var list in figures.Where(figure => figure.Value.Columns.Count > 0 && figure.Value.Items.Count > 0))
        {
            html.Within("table", style: null, () => WriteList(list));
        }
    }

    private void WriteList(Figure list)
    {
        html.Text("caption", list.Label);
        html.Within("thead", style: null, () => WriteRow("th", list.Value.Columns, column => column.Label));
        foreach (var fields in list.Value.Items.Select(item => item.Fields))
        {
            WriteRow("td", list.Value.Columns, column => fields.GetValueOrDefault(column.Name)?.ToString());
        }
    }

    private void WriteRow(string cell, IReadOnlyList<ValueColumn> columns, Func<ValueColumn, string?> textOf)
    {
        html.Markup("<tr>");
        foreach (var column in columns)
        {
            html.Text(cell, textOf(column), column.Kind == ValueKind.Number ? "num" : null);
        }

        html.Markup("</tr>");
    }

    private void WriteWorking(WorkingSheet working)
    {
        if (working.Lines.Count == 0)
        {
            return;
        }

        html.Text("h2", "Working");
        html.Markup(WorkingStart);
        foreach (var line in working.Lines.Where(line => !line.IsFolded))
        {
            html.Within("tr", MemberSheet.StyleOf(line), () => WriteStep(line));
        }

        html.Markup("</table>");
        if (working.FoldedCount > 0)
        {
            html.Text("p", $"The record also has {Show.Count(working.FoldedCount, "line")} of detail.", "quiet");
        }
    }

    private void WriteStep(SheetLine line)
    {
        html.Markup("""<th scope="row">""");
        html.Text("span", line.Label);
        if (line.Sum is { } sum)
        {
            html.Text("span", sum, "under sum");
        }

        foreach (var item in line.Items)
        {
            html.Text("span", item, "under listed");
        }

        html.Markup("</th>");
        html.Text("td", line.Value, "num");
        html.Text("td", line.Line.Paragraph);
    }

    private void WriteReleases()
    {
        foreach (var release in result.Releases)
        {
            html.Text("li", $"{release.Id} {MemberSheet.InWords(release)}");
        }
    }
}
