using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Audit;

/// <summary>Writes changed cases as CSV or Excel, with one row for each output that changes.</summary>
internal sealed class ChangeSheet(Stream stream, OutputFormat format, StoreIdentity store)
{
    private const int ReferenceColumn = 1;

    private static readonly string[] Headings =
    [
        "id",
        "reference",
        "calculation",
        "oldOutcome",
        "newOutcome",
        "output",
        "old",
        "new",
        "difference",
        "newId",
        "store",
    ];

    private readonly SheetWriter writer = SheetWriter.Create(stream, format.ToFileFormat(), Headings, ReferenceColumn);

    /// <summary>A case whose outcome alone changes still gets a row.</summary>
    public void Write(CaseChange change)
    {
        foreach (var output in change.Changes.DefaultIfEmpty())
        {
            writer.Write(change.Id?.Value);
            writer.Write(change.Reference);
            writer.Write(change.Calculation);
            writer.Write(change.OldOutcome.Name());
            writer.Write(change.NewOutcome.Name());
            writer.Write(output?.Output);
            writer.WriteResult(output?.Old);
            writer.WriteResult(output?.New);
            writer.WriteDifference(output);
            writer.Write(change.NewId?.Value);
            writer.Write(store.ToString());
            writer.EndRow();
        }
    }

    public void Finish(AffectedReport report)
    {
        var totals = report.Totals;
        var recalculated = report.Recalculated ?? 0;
        SummaryCount[] counts =
        [
            new("Examined", totals.Checked, "The live records of the calculations that it could change"),
            new("Unaffected", totals.Checked - totals.Changed, "With those that were recalculated before this run"),
            new("Affected", totals.Changed, "Done and outstanding"),
            new("Done", recalculated, "Recalculated by this run"),
            new("Outstanding", totals.Changed - recalculated),
        ];
        SummarySheet.Write(
            new ChangeWorkbook(writer, store),
            counts,
            totals,
            [Sentences.Of(report), .. report.Warnings ?? []]
        );
        writer.Finish();
    }
}
