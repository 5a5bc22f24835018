namespace Pensions.Rules.Cli.Commands;

internal sealed class SuspendCommand : PensionsCommand
{
    private readonly Argument<string> calculation = Define.Calculation();
    private readonly Option<string> from = Define.Required("--from", "date", "The first effective date to suspend.");
    private readonly Option<string> reason = Define.Reason();

    public SuspendCommand()
        : base("suspend", "Stop a calculation from giving figures, at once.")
    {
        Takes(calculation, from, reason);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var suspension = await run.Pensions.Releases.SuspendAsync(
            run.Get(calculation),
            run.RequiredDate(from),
            run.Get(reason),
            run.Actor
        );
        run.Print(
            suspension,
            $"{suspension.Calculation} is suspended for effective dates from {Display.Date(suspension.From)}."
        );
        return ExitCode.Done;
    }
}
