using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>
/// A batch's report as a sheet. It is made from the report alone, so that an erasure can write it again.
/// </summary>
internal sealed class BatchSummarySheet(ExcelBook book, BatchReport report)
{
    private const int FirstColumnWidth = 44;
    private const int ColumnWidth = 18;
    private const int WidestColumn = 100;
    private const int ParagraphColumns = 6;

    /// <summary>Those before the totals: the scenario, the group, its cases, and how many have a figure.</summary>
    private const int LeadingColumns = 4;

    private readonly IReadOnlyList<BatchTotalsLine> lines = BatchTotalsLine.Of(report);

    private string FirstHeading => report.Scenarios is null ? "Batch" : "Scenario";

    public void Write()
    {
        var count = Math.Max(LeadingColumns + TotalLabels().Count, report.Outcomes.Count + 1);
        var firstWidth = lines.Select(line => line.Whole.Length).Append(FirstColumnWidth).Max();
        var others = Enumerable.Repeat(new ColumnLayout(ColumnWidth), count - 1);
        book.StartSheet(new SheetLayout(OwnSheets.Summary, [new(Math.Min(firstWidth, WidestColumn)), .. others]));
        book.Write(report.Title ?? report.Calculation, CellLook.Title);
        book.EndRow();
        book.Write(BatchSentences.Headline(report), CellLook.Bold);
        book.EndRow();
        WriteParagraphs(BatchSentences.Particulars(report).Append(StoreSentences.Of(report.Store)));
        WriteTotals();
        WriteSection("Checks", BatchSentences.Checks(report, listedOn: $"the sheet '{OwnSheets.NeedsAttention}'"));
        WriteSection("Also to know", report.Warnings);
        WriteOutcomes();
        WriteReleases();
    }

    private List<string> TotalLabels() =>
        lines is [var first, ..] ? [.. first.Totals.Select(total => total.Label)] : [];

    private void WriteTotals()
    {
        WriteTitle("Totals");
        WriteLabels(FirstHeading, report.GroupBy, CellLook.Heading);
        WriteFigureHeadings(["Cases", "With a figure", .. TotalLabels()]);
        foreach (var line in lines)
        {
            var look = line.IsGroup ? CellLook.Plain : CellLook.Bold;
            WriteLabels(line.Whole, line.IsGroup ? line.Label : "All", look);
            WriteCount(line.Cases, look);
            WriteCount(line.WithFigure, look);
            foreach (var total in line.Totals)
            {
                book.Write(line.WithFigure == 0 ? default : new Value(total.Total), DataType.Money, look);
            }

            book.EndRow();
        }

        WriteParagraphs(BatchSentences.OfTotals(report));
    }

    private void WriteOutcomes()
    {
        List<Outcome> met = [.. report.Outcomes.Where(count => count.Value > 0).Select(count => count.Key)];
        WriteTitle("Outcomes");
        book.Write(FirstHeading, CellLook.Heading);
        WriteFigureHeadings(met.ConvertAll(BatchSentences.Of));
        foreach (var line in lines.Where(line => !line.IsGroup))
        {
            book.Write(line.Label);
            met.ForEach(outcome => WriteCount(line.Outcomes.GetValueOrDefault(outcome), CellLook.Plain));
            book.EndRow();
        }
    }

    private void WriteReleases()
    {
        WriteTitle("Releases used");
        string[] headings = ["Name", "Kind", "From", "Release", "Approved by"];
        Array.ForEach(headings, heading => book.Write(heading, CellLook.Heading));
        book.EndRow();
        foreach (var release in report.Releases)
        {
            book.Write(release.Name);
            book.Write(release.IsWorkflow() ? "Rules" : "Factors");
            book.Write(Show.Date(release.EffectiveFrom));
            book.Write(release.Id);
            book.Write(release.Unconfirmed == true ? $"{release.ApprovedBy}, as unconfirmed" : release.ApprovedBy);
            book.EndRow();
        }
    }

    private void WriteSection(string title, IReadOnlyList<string> paragraphs)
    {
        if (paragraphs.Count > 0)
        {
            WriteTitle(title);
            WriteParagraphs(paragraphs);
        }
    }

    private void WriteTitle(string title)
    {
        book.EndRow();
        book.Write(title, CellLook.Title);
        book.EndRow();
    }

    private void WriteLabels(string whole, string? group, CellLook look)
    {
        book.Write(whole, look);
        if (report.GroupBy is not null)
        {
            book.Write(group, look == CellLook.Plain ? CellLook.Wrapped : look);
        }
    }

    private void WriteFigureHeadings(List<string> headings)
    {
        headings.ForEach(heading => book.Write(heading, CellLook.FigureHeading));
        book.EndRow();
    }

    private void WriteCount(long count, CellLook look) => book.Write(new Value((decimal)count), DataType.Number, look);

    private void WriteParagraphs(IEnumerable<string> paragraphs)
    {
        foreach (var paragraph in paragraphs)
        {
            book.WriteParagraph(paragraph, ParagraphColumns);
        }
    }
}
