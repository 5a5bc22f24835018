using System.Collections.Concurrent;
using Pensions.Rules.Application.Comparing;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Auditing;

/// <param name="Records">When the cases go to a file, only the first 1,000.</param>
internal sealed record AffectedReport(string Release, ChangeTotals Totals, List<CaseChange> Records);

/// <summary>
/// The recorded cases whose answer a release changes. A case counts when its recorded answer is not today's, and this
/// release alone, added to or taken from what the case knew, would have changed it.
/// </summary>
internal sealed class Affected
{
    public const int ListedBesideFile = 1000;
    private const int Group = 1000;

    private readonly Workspace workspace;
    private readonly RecordReader reader;
    private readonly Release release;
    private readonly ReleaseState state;
    private readonly Catalogue today;
    private readonly ConcurrentDictionary<long, Catalogue> alone = new();
    private readonly ChangeTally tally = new();

    public Affected(Workspace workspace, string id)
    {
        (this.workspace, reader) = (workspace, new RecordReader(workspace.Read()));
        state = reader.History.Now.Require(id);
        if (state.Rejected is not null)
            throw PensionsException.Conflict($"Release {state.Release.Id} was rejected, so it affects nothing.");
        release = state.Release;
        today = state.IsDraft
            ? reader.History.Now.Catalogue.Unsuspended.With([release])
            : reader.History.Now.Catalogue.Unsuspended;
    }

    /// <param name="mostListed">How many cases the report lists. The totals and the file cover them all.</param>
    /// <param name="export">Gets one row for each output that changes.</param>
    /// <param name="recalculateAs">Records each case's new answer, linked to its old one.</param>
    public AffectedReport Find(
        Progress progress,
        int mostListed,
        (Stream Stream, FileFormat Format)? export,
        Actor? recalculateAs
    )
    {
        var writer = export is var (stream, format)
            ? SheetWriter.Create(
                stream,
                format,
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
                ],
                1
            )
            : null;
        var listed = new List<CaseChange>();
        foreach (var change in Cases(progress, recalculateAs))
        {
            if (listed.Count < mostListed)
                listed.Add(change);
            if (writer is not null)
                Write(writer, change);
        }

        writer?.Finish();
        return new AffectedReport(release.Id, tally.Totals, listed);
    }

    private static void Write(SheetWriter writer, CaseChange change)
    {
        foreach (var output in change.Changes.DefaultIfEmpty())
        {
            foreach (
                var text in new[]
                {
                    change.Id,
                    change.Reference,
                    change.Calculation,
                    change.OldOutcome,
                    change.NewOutcome,
                    output?.Output,
                }
            )
                writer.Write(text);
            foreach (var value in new[] { output?.Old, output?.New })
                writer.Write(value?.Value ?? default, value?.Type ?? DataType.Text);
            writer.Write(
                output?.Difference is { } difference ? new Value(difference) : default,
                output?.New?.Type ?? DataType.Number
            );
            writer.Write(change.NewId);
            writer.EndRow();
        }
    }

    private IEnumerable<CaseChange> Cases(Progress progress, Actor? actor)
    {
        if (actor is not null && state.IsDraft)
            throw PensionsException.Conflict(
                $"Release {release.Id} is a draft. Cases can be recalculated once it is approved."
            );
        var records = new LiveRecords(workspace.Database, reader, today.Dependants([release]));
        foreach (var group in records.Select(record => Try(record, actor), progress).Chunk(Group))
        {
            var changes = Array.Exists(group, found => found.Renewal is not null)
                ? workspace.Database.Write(transaction =>
                    Array.ConvertAll(group, found =>
                        found.Renewal?.Invoke(transaction) is { } row
                            ? found.Change! with
                            {
                                NewId = RecordId.Of(row.Position, row.Hash),
                            }
                            : found.Change
                    )
                )
                : Array.ConvertAll(group, found => found.Change);
            foreach (var change in changes)
            {
                tally.Add(change);
                if (change is not null)
                    yield return change;
            }
        }
    }

    private (CaseChange? Change, Func<Transaction, LedgerRow?>? Renewal) Try(StoredRecord record, Actor? actor)
    {
        var (body, now) = (record.Body, reader.History.Now);
        if (
            state.Withdrawn is null
                ? body.Knowledge >= state.Approved?.Position
                : !Array.Exists(body.Releases, used => used.Id == release.Id)
        )
            return default;
        var (raw, recorded) = (record.Case(), Answer.Of(record, reader));
        var then = alone.GetOrAdd(body.Knowledge, position =>
            state.Withdrawn is null
                ? reader.History.At(position).Catalogue.Unsuspended.With([release])
                : reader.History.At(position).Catalogue.Unsuspended.Without(other => other == release)
        );

        Run? run = null;
        if (recorded.IsSameAs(Answer.Of(() => run = then.Find(body.Calculation)!.Evaluate(raw, record.AsAt))))
            return default;
        if (state.Withdrawn is null && run is { Outcome: not Outcome.Invalid } && !run.Releases.Contains(release))
            return default; // It was only suspended.
        run = null;
        var change = CaseChange.Of(
            record.Entry.Id,
            record.Reference,
            body.Calculation,
            recorded,
            Answer.Of(() => run = today.Find(body.Calculation)!.Evaluate(raw, record.AsAt))
        );

        // A case that is suspended today keeps its place on the list until it can be given a figure.
        if (change is null || actor is null || run is null or { Outcome: Outcome.Invalid })
            return (change, null);
        if (
            today != now.Catalogue
            && (run = now.Catalogue.Find(body.Calculation)!.Evaluate(raw, record.AsAt)).Outcome.Name()
                != change.NewOutcome
        )
            return (change, null);
        var (subject, part) = Recalculator.Prepare(record, run, now, actor);
        return (change, transaction => Recalculator.Append(transaction, record.Entry, subject, part));
    }
}
