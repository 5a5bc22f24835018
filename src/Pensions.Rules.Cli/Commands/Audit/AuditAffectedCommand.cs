namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditAffectedCommand : PensionsCommand
{
    private readonly Argument<string[]> ids = Define.OneOrMore(
        "id",
        "A release's id, or 'upgrade' for all that upgrades have brought. Several are taken as one change."
    );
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
        Takes(ids, output, recalculate);
    }

    protected override StoreOpening Opening => StoreOpening.ForReading;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var releases = run.Releases(ids);
        var request = new AffectedRequest(releases[0])
        {
            Also = releases[1..],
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
        if (report.Questioned is { } questioned)
        {
            WriteQuestioned(page, questioned);
        }
    }

    private static void WriteQuestioned(Page page, QuestionedCases questioned)
    {
        page.Heading(Sentences.Of(questioned));
        foreach (var record in questioned.Records)
        {
            page.Heading($"{record.Id}  {record.Reference}  {record.Calculation}");
            page.Notices(record.Checks);
        }
    }
}
