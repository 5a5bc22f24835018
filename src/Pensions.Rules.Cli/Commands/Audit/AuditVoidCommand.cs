namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditVoidCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.RecordId();
    private readonly Option<string> reason = Define.Reason();

    public AuditVoidCommand()
        : base("void", "Set a record aside for good. It still replays, but no longer stands for its case.")
    {
        Takes(id, reason);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new VoidRequest(new RecordId(run.Get(id)), run.Get(reason));
        run.Print(await run.Pensions.Audit.VoidAsync(request, run.Actor), Write);
        return ExitCode.Done;
    }

    private static void Write(Page page, CalculationResult result)
    {
        var member = result.Reference is { } reference ? $" for {reference}" : "";
        page.Line($"Record {result.Id} is now void.");
        page.Line($"It was {result.Calculation}{member}. {Sentences.LeadLabel(result)}: {Sentences.LeadValue(result)}");
        if (result.Recalculates is { } old)
        {
            page.Line($"Record {old}, which it replaced, stays superseded.");
        }
    }
}
