using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Audit;

/// <summary>Writes a list of records as CSV or Excel, one to a row.</summary>
internal sealed class RecordSheet(Stream stream, OutputFormat format, StoreIdentity store)
{
    private const int ReferenceColumn = 1;

    private static readonly string[] Headings =
    [
        "id",
        "reference",
        "calculation",
        "effectiveDate",
        "outcome",
        "output",
        "figure",
        "status",
        "recalculates",
        "supersededBy",
        "recordedAt",
        "actor",
        "batch",
        "store",
    ];

    private readonly SheetWriter writer = SheetWriter.Create(stream, format.ToFileFormat(), Headings, ReferenceColumn);

    public void Write(RecordSummary record)
    {
        writer.Write(record.Id.Value);
        writer.Write(record.Reference);
        writer.Write(record.Calculation);
        writer.WriteDate(record.EffectiveDate);
        writer.Write(record.Outcome.Name());
        writer.Write(record.Figure?.Name);
        writer.WriteResult(record.Figure?.Value);
        writer.Write(record.Status.Name());
        writer.Write(record.Recalculates?.Value);
        writer.Write(record.SupersededBy is null ? null : string.Join(' ', record.Successors()));
        writer.Write(StoredTime.Write(record.RecordedAt));
        writer.Write(record.Actor);
        writer.Write(record.Batch);
        writer.Write(store.ToString());
        writer.EndRow();
    }

    public void Finish() => writer.Finish();
}
