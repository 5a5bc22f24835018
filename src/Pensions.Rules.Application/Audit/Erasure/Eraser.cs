namespace Pensions.Rules.Application.Audit;

/// <summary>
/// Removes personal data for good. The ledger keeps the ids and the reason, and the chain still verifies.
/// </summary>
internal sealed class Eraser(Workspace workspace)
{
    private const int MostInEntry = 1000;

    private readonly Database database = workspace.Database;

    public ErasureReport Erase(EraseRequest request, Actor actor, CancellationToken cancellationToken)
    {
        var needsReason = !request.DryRun || !string.IsNullOrWhiteSpace(request.Reason);
        var reason = needsReason ? LedgerText.Reason(request.Reason) : "";
        var search = new ErasureSearch(workspace, request);

        // The long reads are done here, so that the write has only to catch up.
        var plan = search.Find(cancellationToken);
        LastingReason.RefuseIfItNames(reason, plan.References);
        if (request.DryRun)
        {
            return DryRunOf(plan, request);
        }

        var scrubber = new Scrubber(database);
        var done = database.Write(transaction =>
        {
            var latest = search.Find(cancellationToken);
            RefuseIfChanged(request.Seen, latest);
            LastingReason.RefuseIfItNames(reason, latest.References);
            RemovePersonalParts(transaction, latest.Records, actor, reason);
            new JobEraser(workspace, latest.Member).Apply(transaction, latest.Jobs);

            // What is held cannot be read here, so it cannot be searched for the member.
            transaction.Connection.RemoveAllHeld();
            scrubber.Begin(transaction);
            return latest;
        });

        var unfinished = scrubber.Finish();
        return done.Report(request) with
        {
            Erased = done.Records.ConvertAll(record => RecordId.Of(record)),
            Complete = unfinished is null,
            Unfinished = unfinished,
        };
    }

    private static void RefuseIfChanged(string? seen, ErasurePlan plan)
    {
        if (seen is not null && seen.Trim() != plan.Fingerprint())
        {
            throw PensionsException.Conflict(
                "What would be erased has changed since it was shown, or the code is not that dry run's. "
                    + "Nothing has been erased. Look at it again."
            );
        }
    }

    private static void RemovePersonalParts(Transaction transaction, List<Entry> records, Actor actor, string reason)
    {
        foreach (var group in records.Chunk(MostInEntry))
        {
            var erasure = transaction.Append(ErasureEntry.Write(actor, group, reason));
            transaction.Erase(Array.ConvertAll(group, record => record.Position), erasure.Position);
        }
    }

    private static RecordToErase Listed(Entry record) =>
        new(RecordId.Of(record), record.Reference is "" ? null : record.Reference);

    private ErasureReport DryRunOf(ErasurePlan plan, EraseRequest request) =>
        plan.Report(request) with
        {
            DryRun = true,
            Records = plan.Records.ConvertAll(Listed),
            Seen = plan.Fingerprint(),
            Unfinished = Scrubber.IsUnfinished(database) ? Scrubber.UnfinishedWarning : null,
        };
}
