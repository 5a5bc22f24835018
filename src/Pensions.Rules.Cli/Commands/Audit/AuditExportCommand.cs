namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditExportCommand : PensionsCommand
{
    private readonly Argument<string[]> ids = Define.AnyNumber(
        "id",
        "Records to include. With no ids and no search, all are."
    );
    private readonly Option<string[]> moreIds = Define.Repeated("--id", "id", "Another way to name a record.");
    private readonly CriteriaOptions criteria = new();
    private readonly Option<string> output = Define.Required(
        "--out",
        "file",
        "Where to write the pack, which is JSON Lines."
    );

    public AuditExportCommand()
        : base("export", "Write an evidence pack that can be verified and replayed without the store.")
    {
        Takes([ids, moreIds, .. criteria.All, output]);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var path = run.Get(output);
        var request = new PackRequest(OutputFile.At(path))
        {
            Ids = [.. run.Get(ids).Concat(run.Get(moreIds)).Select(id => new RecordId(id))],
            Criteria = criteria.Read(run),
        };
        var report = await run.Pensions.Audit.ExportAsync(request, run.Progress, run.Interrupted);
        var contents = $"{Display.Count(report.Records, "record")} and {Display.Count(report.Releases, "release")}";
        run.Print(report, $"Wrote {contents} to {path}. It holds personal data.");
        return ExitCode.Done;
    }
}
