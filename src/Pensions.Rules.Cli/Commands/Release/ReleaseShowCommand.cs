namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseShowCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.ReleaseId();

    public ReleaseShowCommand()
        : base("show", "Show a release, its history, and what the checks find.")
    {
        Takes(id);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        run.Print(await run.Pensions.Releases.GetAsync(run.Release(id)), ReleaseText.Write);
        return ExitCode.Done;
    }
}
