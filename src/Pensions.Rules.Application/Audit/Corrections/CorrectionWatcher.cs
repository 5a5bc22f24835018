namespace Pensions.Rules.Application.Audit;

/// <summary>
/// Lists the corrections with cases outstanding. Reading a large ledger takes longer than a page should wait, so the
/// work goes on when its caller gives up, and the next caller has the benefit.
/// </summary>
internal sealed class CorrectionWatcher(Workspace workspace) : IProgress<WorkProgress>
{
    private readonly Lock starting = new();
    private Task<CorrectionList>? update;

    /// <summary>Only the one update that is under way touches this.</summary>
    private OutstandingCases? cases;

    public async Task<CorrectionList> ListAsync(CancellationToken cancellationToken)
    {
        // One that is under way began before this call, and may have missed what the caller has just done.
        if (update is { IsCompleted: false } earlier)
        {
            await earlier.WaitAsync(cancellationToken).ConfigureAwait(false);
        }

        return await StartOrJoin().WaitAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Nobody watches. This is where the work stops once the service has been disposed.</summary>
    public void Report(WorkProgress value) => workspace.Connect();

    private Task<CorrectionList> StartOrJoin()
    {
        lock (starting)
        {
            if (update is not { IsCompleted: false })
            {
                update = LongWork.OnOwnThread(() => workspace.Named(Update));
            }

            return update;
        }
    }

    private CorrectionList Update()
    {
        while (cases?.CatchUp() != true)
        {
            cases = new OutstandingCases(workspace, workspace.Work(this, CancellationToken.None));
        }

        return cases.List();
    }
}
