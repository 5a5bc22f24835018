namespace Pensions.Rules.Cli.Text;

/// <summary>The files that a batch was asked to write.</summary>
internal sealed record BatchFiles(string Results, string? Failed, string? Sheets);

/// <summary>What a batch came to, as text.</summary>
internal static class BatchText
{
    public const int MostRowsShown = 10;

    private const string Bullet = "  - ";

    public static void Write(Page page, BatchReport report, BatchFiles files)
    {
        var cases = Display.Count(report.Cases, "case");
        page.Line($"{cases} of {report.Calculation}, as batch {report.Batch}. The results are in {files.Results}.");
        var earlier = report.AlreadyRecorded == 0 ? "" : $", and {Display.Count(report.AlreadyRecorded)} earlier";
        page.Line($"{Display.Count(report.Recorded)} recorded now{earlier}.");
        page.Line($"{BatchSentences.Headline(report)}.");
        foreach (var sentence in BatchSentences.OfInputs(report).Concat(OfOtherFiles(report, files)))
        {
            page.Paragraph(sentence);
        }

        page.Line($"Store: {report.Store}");
        page.Notices(report.Notices ?? []);
        WriteRows(page, "No figure", BatchSentences.WithoutFigure(report), report.WithoutFigure, report);
        WriteRows(page, NoticeGroups.ChecksHeading, report.CasesWithChecks, report.Checks, report);
        WriteFactorChecks(page, report);
        WriteOutcomes(page, report);
        WriteTotals(page, report);
    }

    private static IEnumerable<string> OfOtherFiles(BatchReport report, BatchFiles files)
    {
        if (files.Sheets is not null)
        {
            yield return $"A sheet for each recorded case is in {files.Sheets}.";
        }

        if (report.Failed.Count == 0)
        {
            yield break;
        }

        yield return files.Failed is null
            ? "For just the rows that failed, run it again with --failed FILE. Nothing is recorded twice."
            : $"The rows that failed are in {files.Failed}. Correct them, and run that file with the same options.";
    }

    private static void WriteRows(
        Page page,
        string heading,
        long count,
        IEnumerable<IListedRow> rows,
        BatchReport report
    )
    {
        if (count == 0)
        {
            return;
        }

        page.Heading($"{heading}: {Display.Count(count, "case")}");
        var lines = BatchListLine.Of(rows, report);
        foreach (var row in lines.Take(MostRowsShown))
        {
            var reference = row.Reference is null ? "" : $" ({row.Reference})";
            page.Paragraph($"Line {row.Line}{reference}: {row.Message}", Bullet);
        }

        if (lines.Count > MostRowsShown || count > rows.Count())
        {
            page.Line($"  These are the first {Math.Min(lines.Count, MostRowsShown)}. The results have them all.");
        }
    }

    private static void WriteFactorChecks(Page page, BatchReport report)
    {
        if (report.FactorChecks.Count == 0)
        {
            return;
        }

        page.Heading(NoticeGroups.FactorsHeading);
        foreach (var check in report.FactorChecks)
        {
            page.Paragraph(BatchSentences.Of(check), Bullet);
        }
    }

    private static void WriteOutcomes(Page page, BatchReport report)
    {
        var outcomes = new Table { FigureColumns = [1] };
        foreach (var (outcome, count) in report.Outcomes.Where(pair => pair.Value > 0))
        {
            outcomes.Add(outcome.Name(), Display.Count(count));
        }

        page.Section("Outcomes", outcomes);
    }

    private static void WriteTotals(Page page, BatchReport report)
    {
        var lines = BatchTotalsLine.Of(report);
        foreach (var line in lines.Where(line => !line.IsGroup && line.WithFigure > 0))
        {
            var totals = new Table { FigureColumns = [1] };
            foreach (var total in line.Totals)
            {
                totals.Add(total.Label, Display.Money(total.Total));
            }

            page.Section(report.Scenarios is null ? "Totals" : $"Totals for {line.Label}", totals);
        }

        if (lines.Count > 1)
        {
            page.Section("Subtotals", Subtotals(report, lines));
        }

        page.Line();
        page.Paragraph(string.Join(' ', BatchSentences.OfTotals(report)));
    }

    /// <summary>Each has the one output that the calculation leads with.</summary>
    private static Table Subtotals(BatchReport report, IReadOnlyList<BatchTotalsLine> lines)
    {
        var table = new Table(BatchSentences.WhatTotalsAreBy(report), "With a figure", lines[0].Lead?.Label)
        {
            FigureColumns = [1, 2],
        };
        foreach (var line in lines)
        {
            table.Add(line.IsGroup ? "  " + line.Label : line.Label, line.Coverage, line.LeadInWords);
        }

        return table;
    }
}
