namespace Pensions.Rules.Application.Releases;

/// <summary>Gathers all that an approver should see of a release.</summary>
internal static class Reviewer
{
    /// <summary>With a longer ledger, the impact is left to a job.</summary>
    private const int MostEntriesToTryAtOnce = 20_000;

    public static ReleaseReview Review(Workspace workspace, ReleaseId id, LongWork work)
    {
        var history = workspace.Read();
        var now = history.Now;
        var state = now.Require(id);
        var units = ConstantUnits.In(now);
        var replaced = ReleaseDiff.Replaced(history, state, together: []);
        var otherDrafts = now.Waiting.Where(other => other.IsDraft && other != state);
        var canTryAtOnce = state.Waiting is not null && CanTryAtOnce(workspace);
        return new ReleaseReview(
            ReleaseReports.Full(state, now, workspace.Today),
            ReleaseDiff.Of(history, state.Id, against: null)
        )
        {
            Tables = [.. replaced.Where(item => item.New.Table is not null).Select(AsTable)],
            Constants = [.. replaced.Where(item => item.New.Table is null).Select(item => AsConstant(item, units))],
            RequestedBy = state.Waiting?.By,
            OtherDrafts = [.. otherDrafts.Select(ReleaseReports.Brief)],
            AllWaiting = [.. now.Waiting.Select(ReleaseReports.Brief)],
            Impact = canTryAtOnce ? new Impact(workspace, history, new ImpactRequest(state.Id)).Find(work) : null,
        };
    }

    public static bool CanTryAtOnce(Workspace workspace) =>
        workspace.Database.Read(LedgerQueries.Head).Position <= MostEntriesToTryAtOnce;

    private static ReplacedTable AsTable(Replacement item) =>
        new(item.Old.Table is { } old ? FactorGrid.Of(old) : null, FactorGrid.Of(item.New.Table!));

    private static ReplacedConstant AsConstant(Replacement item, ConstantUnits units) =>
        new(item.New.Item, item.New.Constant?.Label, CellOf(item.Old, units), CellOf(item.New, units));

    private static FactorCell? CellOf(Provision provision, ConstantUnits units) =>
        provision.Constant is { } constant ? units.CellOf(provision.Set, constant) : null;
}
