namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditEraseCommand : PensionsCommand
{
    private readonly Option<string[]> references = Define.Repeated(
        "--reference",
        "text",
        "Erase every record with this reference."
    );
    private readonly Option<string[]> ids = Define.Repeated("--id", "id", "Erase this record.");
    private readonly Option<string> reason = Define.Reason();

    public AuditEraseCommand()
        : base("erase", "Remove personal data for good, from records and from all that are linked to them.")
    {
        Takes(references, ids, reason);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new EraseRequest(run.Get(reason))
        {
            References = run.Get(references),
            Ids = Array.ConvertAll(run.Get(ids), id => new RecordId(id)),
        };
        if (!run.IsJson)
        {
            run.Warn("Erasing. If this is cut off before it says that it has finished, run it again.");
        }

        var report = await run.Pensions.Audit.EraseAsync(request, run.Actor);
        if (!report.Complete)
        {
            run.Warn(
                "The erasure is incomplete: another program is using the store, or the disk is full, "
                    + "so its files may still hold the data. Run this again."
            );
        }

        run.Print(report, Write);
        return ExitCode.OfCheck(report.Complete);
    }

    private static void Write(Page page, ErasureReport report)
    {
        var records = Display.Count(report.Erased.Count, "record");
        var done = $"{records} erased, and {Display.Count(report.JobsRemoved, "job")} removed.";
        page.Line(report.Complete ? $"{done} The erasure has finished." : done);
        foreach (var id in report.Erased)
        {
            page.Line($"  {id}");
        }

        if (report.Erased.Count > 0)
        {
            page.Line("Backups, evidence packs and result files made earlier still hold the data.");
        }
    }
}
