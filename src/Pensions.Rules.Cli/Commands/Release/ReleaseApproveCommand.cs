namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseApproveCommand : PensionsCommand
{
    private readonly Argument<string[]> ids = Define.OneOrMore("id", Define.WaitingChange);
    private readonly Option<string?> acceptWarnings = Define.Text(
        "--accept-warnings",
        "reason",
        "Why the warnings do not matter. It is kept in the ledger."
    );

    public ReleaseApproveCommand()
        : base("approve", "Approve, as one, changes that someone else asked for.")
    {
        Takes(ids, acceptWarnings);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var changes = Array.ConvertAll(run.Get(ids), ChangeId.Parse);
        run.Print(
            await run.Pensions.Releases.ApproveAsync(changes, run.Get(acceptWarnings), run.Actor),
            ReleaseText.Write
        );
        return ExitCode.Done;
    }
}
