namespace Pensions.Rules.Application.Audit;

/// <summary>Turns ledger entries into the changes that a log lists.</summary>
internal sealed class LoggedChanges(Knowledge now)
{
    /// <summary>The suspensions, by the approval that lifted each.</summary>
    private readonly ILookup<StoredChange?, SuspensionState> resumed = now.Suspensions.ToLookup(state => state.Resumed);

    /// <summary>It names no record, since the log is no place to learn whose data has gone.</summary>
    public static LoggedChange OfErasure(Entry entry)
    {
        var records = Show.Count(ErasureEntry.RecordsIn(entry).Length, "record");
        return Named(new StoredChange(entry), LoggedChangeKind.Erasure, records);
    }

    public IEnumerable<LoggedChange> Of(StoredChange entry) =>
        entry.Kind switch
        {
            ChangeKind.Import => [OfRelease(entry, LoggedChangeKind.Import, entry.Id)],
            ChangeKind.Approval => OfApproval(entry),
            ChangeKind.Rejection => [OfRejection(entry)],
            ChangeKind.WithdrawalRequest => [OfRelease(entry, LoggedChangeKind.WithdrawalRequest, entry.Id)],
            ChangeKind.Suspension => [OfSuspension(entry)],
            ChangeKind.ResumptionRequest => [Named(entry, LoggedChangeKind.ResumptionRequest, entry.Id)],
            ChangeKind.Key => [OfKey(entry)],
            ChangeKind.KeyRevocation => [Named(entry, LoggedChangeKind.KeyRevocation, entry.Id)],
            ChangeKind.Store => [Named(entry, LoggedChangeKind.Store, entry.StoreName ?? entry.Id)],
            _ => throw new ArgumentOutOfRangeException(nameof(entry)),
        };

    private static LoggedChange Named(StoredChange entry, LoggedChangeKind kind, string name) =>
        new(entry.Position, kind, entry.At, entry.By.Name, name)
        {
            Person = entry.By.Person == entry.By.Name ? null : entry.By.Person,
            Reason = entry.Reason,
            Via = entry.By.Via,
        };

    private static LoggedChange OfSuspension(StoredChange entry) =>
        Named(entry, LoggedChangeKind.Suspension, entry.Id) with
        {
            EffectiveFrom = entry.Suspension.From,
        };

    private static LoggedChange OfKey(StoredChange entry) =>
        Named(entry, LoggedChangeKind.Key, entry.Id) with
        {
            Holder = entry.KeyHolder,
            Roles = entry.KeyRoles,
        };

    private static LiftedSuspension Describe(SuspensionState state) =>
        new(state.Made.Position, state.Suspension.From, state.Made.Reason!);

    private LoggedChange OfRelease(StoredChange entry, LoggedChangeKind kind, string id)
    {
        var release = now.StateOf(id)!.Release;
        return Named(entry, kind, release.Name) with
        {
            Release = ReleaseId.Of(release),
            ReleaseKind = ReleaseReports.KindOf(release),
            EffectiveFrom = release.EffectiveFrom,
            Items = release.IsWorkflow ? null : release.Header.Items,
        };
    }

    private IEnumerable<LoggedChange> OfApproval(StoredChange entry) =>
        [
            .. entry.ApprovedDrafts.Select(id => OfRelease(entry, LoggedChangeKind.Approval, id)),
            .. entry.ApprovedWithdrawals.Select(id => OfWithdrawal(entry, id)),
            .. entry.ApprovedResumptions.Select(name => OfResumption(entry, name)),
        ];

    private LoggedChange OfWithdrawal(StoredChange approval, string id) =>
        OfRelease(approval, LoggedChangeKind.Withdrawal, id) with
        {
            Reason = now.StateOf(id)!.Withdrawing?.Reason,
            WarningsAccepted = approval.Reason,
        };

    private LoggedChange OfResumption(StoredChange approval, string calculation)
    {
        var lifted = resumed[approval].Where(state => state.Calculation == calculation).ToList();
        return Named(approval, LoggedChangeKind.Resumption, calculation) with
        {
            Reason = lifted.LastOrDefault()?.Resuming?.Reason,
            WarningsAccepted = approval.Reason,
            Lifted = lifted.ConvertAll(Describe),
        };
    }

    /// <summary>A draft is rejected only once, so any other rejection of a release is of its withdrawal.</summary>
    private LoggedChange OfRejection(StoredChange entry)
    {
        if (now.StateOf(entry.Id) is not { } state)
        {
            return Named(entry, LoggedChangeKind.Rejection, entry.Id) with { Rejected = RequestKind.Resumption };
        }

        var rejected = state.Rejected == entry ? RequestKind.Draft : RequestKind.Withdrawal;
        return OfRelease(entry, LoggedChangeKind.Rejection, entry.Id) with { Rejected = rejected };
    }
}
