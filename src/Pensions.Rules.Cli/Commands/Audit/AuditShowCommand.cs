namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditShowCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.RecordId();
    private readonly Option<bool> detail = Define.Detail();

    public AuditShowCommand()
        : base("show", "Show a record's calculation sheet, as it was at the time.")
    {
        Takes(id, detail);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var result = await run.Pensions.Audit.GetAsync(new RecordId(run.Get(id)));
        run.Print(result, (page, _) => CalculationSheet.Write(page, result, run.Get(detail)));
        return ExitCode.Done;
    }
}
