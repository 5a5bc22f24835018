namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseRejectCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.One("id", Define.WaitingChange);
    private readonly Option<string> reason = Define.Reason();
    private readonly Option<LedgerPosition?> seen = Define.Seen();
    private readonly Option<string?> storeId = Define.StoreId();

    public ReleaseRejectCommand()
        : base("reject", "Turn down a change that is waiting.")
    {
        Takes(id, reason, seen, storeId);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new RejectRequest(ChangeId.Parse(run.Get(id)), run.Get(reason))
        {
            Seen = run.Get(seen),
            StoreId = run.Get(storeId),
        };
        run.Print(await run.Pensions.Releases.RejectAsync(request, run.Actor), DecisionText.Write);
        return ExitCode.Done;
    }
}
