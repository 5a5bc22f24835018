namespace Pensions.Rules.Cli.Commands;

internal sealed class ResumeCommand : PensionsCommand
{
    private readonly Argument<string> calculation = Define.Calculation();
    private readonly Option<string?> reason = Define.Text("--reason", "text", Define.Why);

    public ResumeCommand()
        : base("resume", "Ask to lift a calculation's suspensions. A second person must approve.")
    {
        Takes(calculation, reason);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var suspension = await run.Pensions.Releases.ResumeAsync(run.Get(calculation), run.Get(reason), run.Actor);
        run.Print(suspension, Write);
        return ExitCode.Done;
    }

    /// <summary>It ends with the command to run next, so the store comes first.</summary>
    private static void Write(Page page, SuspensionReport asked)
    {
        page.NameStore();
        ReleaseListText.WriteResumption(page, asked.Calculation, asked.Lifts!, asked.Position, asked.Store);
    }
}
