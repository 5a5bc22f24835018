using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Comparison;

/// <summary>Writes changed cases as CSV or Excel, one to a row: the first output that changes, and then the rest.</summary>
internal sealed class ChangedCaseSheet(Stream stream, OutputFormat format, StoreIdentity store)
{
    private const int ReferenceColumn = 1;

    private static readonly string[] Headings =
    [
        "id",
        "reference",
        "calculation",
        "effectiveDate",
        "state",
        "oldOutcome",
        "newOutcome",
        "output",
        "old",
        "new",
        "difference",
        "otherChanges",
        "newId",
        "store",
    ];

    public SheetWriter Writer { get; } = SheetWriter.Create(stream, format.ToFileFormat(), Headings, ReferenceColumn);

    public void Write(CaseChange change)
    {
        var first = change.Changes.Count > 0 ? change.Changes[0] : null;
        var others = change
            .Changes.Skip(1)
            .Select(output => $"{output.Output} {Sentences.Old(output)} to {Sentences.New(output)}");
        Writer.Write(change.Id?.Value);
        Writer.Write(change.Reference);
        Writer.Write(change.Calculation);
        Writer.WriteDate(change.EffectiveDate);
        Writer.Write(change.State?.Name());
        Writer.Write(change.OldOutcome.Name());
        Writer.Write(change.State == CaseState.Erased ? null : change.NewOutcome.Name());
        Writer.Write(first?.Output);
        Writer.WriteResult(first?.Old);
        Writer.WriteResult(first?.New);
        Writer.WriteDifference(first);
        Writer.Write(change.Changes.Count > 1 ? string.Join("; ", others) : null);
        Writer.Write(change.NewId?.Value);
        Writer.Write(store.ToString());
        Writer.EndRow();
    }

    /// <summary>More cases, on a sheet of their own. A CSV file has no place for them.</summary>
    public void WriteApart(string name, IReadOnlyList<CaseChange> changes)
    {
        if (changes.Count == 0 || !Writer.NextSheet(name, Headings, ReferenceColumn))
        {
            return;
        }

        foreach (var change in changes)
        {
            Write(change);
        }
    }
}
