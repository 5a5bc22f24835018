namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditVerifyCommand : PensionsCommand
{
    private readonly Argument<string?> pack = Define.Optional(
        "pack",
        "An evidence pack to verify, in place of the store."
    );
    private readonly Option<string[]> files = Define.Repeated(
        "--checkpoint",
        "file",
        "A checkpoint, or a saved JSON result."
    );
    private readonly Option<string[]> receipts = Define.Repeated(
        "--receipt",
        "position:hash",
        "A receipt, as a calculation sheet prints it."
    );

    public AuditVerifyCommand()
        : base("verify", "Check the chain, every record and every release, and name the first bad entry.")
    {
        Takes(pack, files, receipts);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    public static void Write(Page page, VerifyReport report)
    {
        page.Paragraph(Sentences.Of(report));
        foreach (var warning in report.Warnings)
        {
            page.Paragraph(warning, "Warning: ");
        }
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        List<Checkpoint> checkpoints = [.. run.Get(files).Select(ReadFile), .. run.Get(receipts).Select(ReadReceipt)];
        var audit = run.Pensions.Audit;
        var report = run.Get(pack) is { } path
            ? await audit.VerifyPackAsync(InputFile.At(path), checkpoints, run.Progress, run.Interrupted)
            : await audit.VerifyAsync(checkpoints, run.Progress, run.Interrupted);
        run.Print(report, WriteWithStore);
        return ExitCode.OfCheck(report.Ok);
    }

    private static void WriteWithStore(Page page, VerifyReport report)
    {
        Write(page, report);
        if (report.Store is null)
        {
            page.Line(StoreSentences.OfUnproved(report.UnprovedStore));
        }
    }

    private static Checkpoint ReadFile(string path) => Checkpoint.Read(InputFile.At(path));

    private static Checkpoint ReadReceipt(string text) => File.Exists(text) ? ReadFile(text) : Checkpoint.Parse(text);
}
