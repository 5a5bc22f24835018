namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseRejectCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.One("id", Define.WaitingChange);
    private readonly Option<string> reason = Define.Reason();

    public ReleaseRejectCommand()
        : base("reject", "Turn down a change that is waiting.")
    {
        Takes(id, reason);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var change = ChangeId.Parse(run.Get(id));
        run.Print(await run.Pensions.Releases.RejectAsync(change, run.Get(reason), run.Actor), ReleaseText.Write);
        return ExitCode.Done;
    }
}
