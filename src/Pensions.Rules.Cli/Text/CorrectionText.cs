namespace Pensions.Rules.Cli.Text;

/// <summary>Corrections and their cases, as text.</summary>
internal static class CorrectionText
{
    public static void Write(Page page, AffectedReport report)
    {
        page.Paragraph(Sentences.Of(report));
        if (CorrectionSentences.WhatWasDone(report) is { } done)
        {
            page.Line(done);
        }

        page.Section("Warnings", report.Warnings ?? []);
        foreach (var left in report.Left ?? [])
        {
            ChangeText.WriteCases(page, CorrectionSentences.Of(left), left.Records);
        }

        var listsAll = report.Records.Count == report.Totals.Changed;
        var heading = listsAll ? "Cases" : $"The first {Display.Count(report.Records.Count)} cases";
        ChangeText.WriteTotals(page, report.Totals.Outputs, report.Totals.Outcomes);
        ChangeText.WriteCases(page, heading, report.Records);
        WriteApart(page, report.Quotes, report.Questioned);
    }

    public static void Write(Page page, CorrectionReport report)
    {
        page.Paragraph(CorrectionSentences.Of(report));
        page.Section("Warnings", report.Warnings);

        var counts = new Table { FigureColumns = [1] };
        foreach (var (label, count) in CorrectionSentences.Counts(report))
        {
            counts.Add(label, Display.Count(count));
        }

        page.Section("Counts", counts);
        ChangeText.WriteTotals(page, report.Totals, report.Outcomes);
        ChangeText.WriteCases(page, CorrectionSentences.CasesHeading(report), report.Cases);
        WriteApart(page, report.Quotes, report.Questioned);
    }

    public static void Write(Page page, CorrectionList list)
    {
        page.Line(
            list.Corrections.Count == 0 ? CorrectionSentences.NoneOutstanding : "Corrections with cases outstanding"
        );
        foreach (var correction in list.Corrections)
        {
            page.Heading($"{Display.Count(correction.Outstanding, "case")}, since {Sentences.Of(correction.Approved)}");
            page.Paragraph(CorrectionSentences.NameOf(correction), "  ");
            page.Line($"  pensions audit correction {string.Join(' ', correction.Releases)}");
        }
    }

    private static void WriteApart(Page page, ListedCases? quotes, QuestionedCases? questioned)
    {
        if (quotes is not null)
        {
            ChangeText.WriteCases(page, CorrectionSentences.OfQuotes(quotes), quotes.Records);
        }

        if (questioned is null)
        {
            return;
        }

        page.Heading(Sentences.Of(questioned));
        foreach (var record in questioned.Records)
        {
            page.Heading($"{record.Id}  {record.Reference}  {record.Calculation}");
            page.Notices(record.Checks);
        }
    }
}
