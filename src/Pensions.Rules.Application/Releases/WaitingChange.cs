namespace Pensions.Rules.Application.Releases;

/// <summary>An import, or a request to withdraw or to resume, that waits for a second person.</summary>
/// <param name="Id">Its name in full, whatever was typed.</param>
/// <param name="Request">The entry that asked for it.</param>
/// <param name="Release">Null for a resumption.</param>
internal sealed record WaitingChange(ChangeId Id, StoredChange Request, Release? Release)
{
    public ChangeKind Kind => Request.Kind;

    public RequestKind RequestKind =>
        Kind switch
        {
            ChangeKind.Import => RequestKind.Draft,
            ChangeKind.WithdrawalRequest => RequestKind.Withdrawal,
            _ => RequestKind.Resumption,
        };

    /// <summary>Each once, in the order given. The upgrade stands for all of its drafts that are waiting.</summary>
    public static List<WaitingChange> RequireAll(Knowledge now, IEnumerable<ChangeId> ids)
    {
        return [.. ids.SelectMany(Spread).Select(id => Require(now, id)).DistinctBy(change => change.Id)];

        IEnumerable<ChangeId> Spread(ChangeId id) =>
            id == ChangeId.Of(ReleaseId.Upgrade)
                ? NamedReleases.WaitingUpgrade(now).Select(state => ChangeId.Of(state.Id))
                : [id];
    }

    /// <summary>Null if nothing about it is waiting. A release that does not exist is refused.</summary>
    public static WaitingChange? Find(Knowledge now, ChangeId id)
    {
        if (id.IsResumption)
        {
            var resumption = now.SuspensionsInForce(id.Value).LastOrDefault()?.Resuming;
            return resumption is null ? null : new WaitingChange(id, resumption, Release: null);
        }

        var state = now.Require(new ReleaseId(id.Value));
        return state.Waiting is { } request ? new WaitingChange(ChangeId.Of(state.Id), request, state.Release) : null;
    }

    public Decision Decided(bool isApproved) =>
        new(Id.Value, RequestKind, Release?.Name ?? Id.Value, isApproved, Act.Of(Request))
        {
            EffectiveFrom = Release?.EffectiveFrom,
        };

    /// <summary>The two-person rule.</summary>
    public void RefuseIfAskedBy(Actor approver)
    {
        if (Request.By.IsSamePerson(approver))
        {
            var deed = Kind == ChangeKind.Import ? "imported" : "asked for the change to";
            throw new PensionsException(
                Failure.Forbidden,
                $"{Request.By} {deed} {Id}, so a second person must approve it."
            );
        }
    }

    private static WaitingChange Require(Knowledge now, ChangeId id)
    {
        if (Find(now, id) is { } change)
        {
            return change;
        }

        if (id.IsResumption)
        {
            throw PensionsException.Conflict($"No request to resume {Show.Quoted(id.Value)} is waiting.");
        }

        var state = now.Require(new ReleaseId(id.Value));
        throw PensionsException.Conflict(
            $"Nothing about release {state.Id} is waiting: its status is '{state.Status.Name()}'."
        );
    }
}
