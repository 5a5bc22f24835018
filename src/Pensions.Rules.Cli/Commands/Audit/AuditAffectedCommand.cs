namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditAffectedCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.ReleaseId();
    private readonly Option<string?> output = Define.Text(
        "--out",
        "file",
        "Write every change to a .csv or .xlsx file."
    );
    private readonly Option<bool> recalculate = Define.Flag(
        "--recalculate",
        "Also record each case's new answer, linked to its old one."
    );

    public AuditAffectedCommand()
        : base("affected", "List the recorded cases whose answer a backdated or withdrawn release changes.")
    {
        Takes(id, output, recalculate);
    }

    protected override StoreOpening Opening => StoreOpening.ForReading;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new AffectedRequest(run.Release(id))
        {
            Changes = run.Get(output) is { } path ? OutputFile.At(path) : null,
            RecalculateAs = run.Get(recalculate) ? run.Actor : null,
        };
        run.Print(await run.Pensions.Audit.AffectedAsync(request, run.Progress, run.Interrupted), Write);
        return ExitCode.Done;
    }

    private static void Write(Page page, AffectedReport report)
    {
        page.Paragraph(Sentences.Of(report));
        var listsAll = report.Records.Count == report.Totals.Changed;
        var heading = listsAll ? "Cases" : $"The first {Display.Count(report.Records.Count)} cases";
        ChangeText.Write(page, report.Totals, heading, report.Records);
    }
}
