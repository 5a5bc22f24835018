namespace Pensions.Rules.Application.History;

/// <summary>Finds the releases that a request names, by their ids or by <see cref="ReleaseId.Upgrade"/>.</summary>
internal static class NamedReleases
{
    /// <summary>Each once, in the order given. The upgrade is those of its drafts that are still waiting.</summary>
    public static List<ReleaseState> ToDecideOn(Knowledge now, IEnumerable<ReleaseId> ids) =>
        Find(now, ids, WaitingUpgrade);

    /// <summary>Each once, in the order given. The upgrade is all of its releases that were not rejected.</summary>
    public static List<ReleaseState> ToAudit(Knowledge now, IEnumerable<ReleaseId> ids) => Find(now, ids, WholeUpgrade);

    public static List<ReleaseState> WaitingUpgrade(Knowledge now)
    {
        var drafts = now.UpgradeDrafts.ToList();
        return drafts.Count > 0 ? drafts : throw NoneWaiting(now);
    }

    /// <summary>Whoever had the review open needs to know which way a colleague has decided.</summary>
    private static PensionsException NoneWaiting(Knowledge now)
    {
        const string none = "No draft from an upgrade is waiting.";
        var decisions = now
            .States.Where(state => state.IsFromUpgrade)
            .Select(state => state.Approved ?? state.Rejected!);
        if (decisions.MaxBy(decision => decision.Position.Value) is not { } last)
        {
            return PensionsException.Conflict(none);
        }

        var verb = last.Kind == ChangeKind.Rejection ? "rejected" : "approved";
        return PensionsException.Conflict($"{none} The last was {verb} by {last.By} on {Display.Time(last.At)}.");
    }

    private static List<ReleaseState> WholeUpgrade(Knowledge now)
    {
        var releases = now.States.Where(state => state.IsFromUpgrade && state.Rejected is null).ToList();
        return releases.Count > 0
            ? releases
            : throw PensionsException.Conflict("No release from an upgrade is waiting or has been approved.");
    }

    private static List<ReleaseState> Find(
        Knowledge now,
        IEnumerable<ReleaseId> ids,
        Func<Knowledge, List<ReleaseState>> upgrade
    )
    {
        var named = ids.SelectMany(id => id == ReleaseId.Upgrade ? upgrade(now) : [now.Require(id)]);
        return [.. named.DistinctBy(state => state.Id)];
    }
}
