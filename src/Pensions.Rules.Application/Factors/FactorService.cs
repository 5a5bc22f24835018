namespace Pensions.Rules.Application.Factors;

internal sealed class FactorService(Workspace workspace) : IFactorService
{
    public async Task<FactorReport> FindAsync(FactorRequest request, CancellationToken cancellationToken)
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        var knowledge = history.KnownAt(request.KnownAt, workspace.Now);
        var found = FactorLookup.Find(knowledge, request, request.On ?? workspace.Today) with { Store = history.Store };
        return workspace.Creation.TakeNotice() is { } created
            ? found with
            {
                Notices = [.. found.Notices, created],
            }
            : found;
    }

    public Task<FactorReport> FindUsedAsync(
        RecordId record,
        int line,
        Actor? owner,
        CancellationToken cancellationToken
    ) => Task.Run(() => FindUsed(record, line, owner), cancellationToken);

    public Task<FactorSetList> ListSetsAsync(CancellationToken cancellationToken) =>
        GetTimelineAsync(new TimelineRequest(), cancellationToken);

    public async Task<FactorSetList> GetTimelineAsync(TimelineRequest request, CancellationToken cancellationToken)
    {
        if (request.Latest < 1)
        {
            throw PensionsException.Refused("Ask for at least one of each set's latest releases.");
        }

        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        if (request.Set is { } set)
        {
            FactorSets.RequireKnown(history.Now, set);
        }

        var list = FactorSets.List(history.KnownAt(request.KnownAt, workspace.Now), request, workspace.Today);
        return list with { Store = history.Store };
    }

    private FactorReport FindUsed(RecordId record, int index, Actor? owner)
    {
        var result = RecordFinder.Result(workspace, record, owner);
        var line = result.Trace.ElementAtOrDefault(index);
        if (line?.From is not { Table: { } table, Release: { } release })
        {
            throw PensionsException.NotFound("That line of the working is not a factor.");
        }

        // An example's made-up factors are in no store.
        var source = workspace.Read().Now.StateOf(release.Id)?.Source() ?? release.Issue.Source;
        var knownAt = Instant.FromDateTimeOffset(result.KnownAt!.Value);
        return new FactorReport(release.Name, table.Name, result.EffectiveDate!.Value, knownAt)
        {
            Title = table.Labels.Title,
            Row = line.Row,
            Column = line.Column,
            Value = line.Value,
            Release = result.Releases.First(used => used.Id == release.Id),
            Source = source,
            ReviewAfter = table.Labels.ReviewAfter,
            Notices = FactorLookup.CheckIfUnconfirmed(line.From),
            Grid = FactorGrid.Of(table),
            Store = result.Store,
        };
    }
}
