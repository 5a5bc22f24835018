namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditShowCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.RecordId();

    public AuditShowCommand()
        : base("show", "Show a record's calculation sheet, as it was at the time.")
    {
        Takes(id);
    }

    protected override StoreOpening Opening => StoreOpening.ForReading;

    protected override async Task<int> RunAsync(Invocation run)
    {
        run.Print(await run.Pensions.Audit.GetAsync(new RecordId(run.Get(id))), CalculationSheet.Write);
        return ExitCode.Done;
    }
}
