namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditReplayCommand : PensionsCommand
{
    private readonly Argument<string?> target = Define.Optional("id", "A record's id, or an evidence pack.");
    private readonly Option<bool> all = Define.Flag("--all", "Replay every record in the store.");

    public AuditReplayCommand()
        : base("replay", "Evaluate stored inputs again on the stored releases, and compare every step.")
    {
        Takes(target, all);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var report = await ReplayAsync(run, run.Get(target), run.Get(all));
        run.Print(report, Write);
        return ExitCode.OfCheck(report.Differ == 0);
    }

    private static Task<ReplayReport> ReplayAsync(Invocation run, string? named, bool everything)
    {
        var audit = run.Pensions.Audit;
        return named switch
        {
            { } path when IsPath(path) => audit.ReplayPackAsync(InputFile.At(path), run.Progress, run.Interrupted),
            { } id when !everything => audit.ReplayAsync(new RecordId(id)),
            null when everything => audit.ReplayAllAsync(run.Progress, run.Interrupted),
            _ => throw Remedies.Refusal("Give one of: a record's id, an evidence pack, or --all."),
        };
    }

    /// <summary>A mistyped path is reported as a missing file, and not as a missing record.</summary>
    private static bool IsPath(string text) =>
        File.Exists(text) || (text.Contains('.') && !new RecordId(text).IsWellFormed);

    private static void Write(Page page, ReplayReport report)
    {
        page.Line(Sentences.Of(report));
        foreach (var difference in report.Differences)
        {
            page.Paragraph(Sentences.Of(difference), $"  {difference.Id}  ");
        }

        foreach (var warning in report.Warnings ?? [])
        {
            page.Paragraph(warning, "Warning: ");
        }

        if (report.Store is null)
        {
            page.Line(StoreSentences.OfUnproved(report.UnprovedStore));
        }
    }
}
