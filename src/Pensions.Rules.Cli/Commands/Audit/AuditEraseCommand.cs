namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditEraseCommand : PensionsCommand
{
    private readonly Option<string[]> references = Define.Repeated(
        "--reference",
        "text",
        "Erase every record with this reference."
    );
    private readonly Option<string[]> ids = Define.Repeated("--id", "id", "Erase this record.");
    private readonly Option<string?> reason = Define.Text(
        "--reason",
        "text",
        Define.Why + " Only a dry run needs none."
    );
    private readonly Option<bool> dryRun = Define.Flag("--dry-run", "Show what would go, and change nothing.");
    private readonly Option<string?> seen = Define.Text(
        "--seen",
        "code",
        "Erase only if what would go is still what the dry run with this code showed."
    );

    public AuditEraseCommand()
        : base("erase", "Remove personal data for good, from records and from all that are linked to them.")
    {
        Takes(references, ids, reason, dryRun, seen);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new EraseRequest(run.Get(reason) ?? "")
        {
            References = run.Get(references),
            Ids = Array.ConvertAll(run.Get(ids), id => new RecordId(id)),
            DryRun = run.Get(dryRun),
            Seen = run.Get(seen),
        };
        if (!run.IsJson && !request.DryRun && request.Reason != "")
        {
            run.Warn("Erasing. If this is cut off before it says that it has finished, run it again.");
        }

        var report = await run.Pensions.Audit.EraseAsync(request, run.Actor);
        if (ErasureSentences.OfUnfinished(report) is { } unfinished)
        {
            run.Warn(unfinished);
        }

        run.Print(report, Write);
        return ExitCode.OfCheck(report.Complete || report.DryRun);
    }

    private static void Write(Page page, ErasureReport report)
    {
        var outcome = ErasureSentences.Of(report);
        var summary = report.Complete ? $"{outcome} {Finished(report)}" : outcome;

        // The store shares the first line, so that a dry run still ends with its code.
        page.Line($"{summary} {StoreSentences.Of(report.Store)}");
        foreach (var id in report.Erased)
        {
            page.Line($"  {id}");
        }

        foreach (var record in report.Records ?? [])
        {
            page.Line($"  {record.Id}  {Display.OneLine(record.Reference ?? "(no reference)")}");
        }

        if (ErasureSentences.OfKept(report) is { } kept)
        {
            page.Line(kept);
        }

        if (ErasureSentences.OfUnmatched(report) is { } unmatched)
        {
            page.Line(unmatched);
        }

        if (report.HasMatches())
        {
            page.Line(
                report.DryRun
                    ? $"To erase this and no more, give --reason and --seen {report.Seen}."
                    : ErasureSentences.Beyond
            );
        }
    }

    private static string Finished(ErasureReport report) =>
        report.HasMatches()
            ? "The erasure has finished."
            : "The store's files are clean, so any earlier erasure has finished.";
}
