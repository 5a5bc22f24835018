using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Files;

namespace Pensions.Rules.Cli.Auditing;

/// <summary>Proving the record whole, and taking it elsewhere.</summary>
internal static class EvidenceCommands
{
    public static Command Checkpoint()
    {
        var output = Define.Required(
            "--out",
            "file",
            "Where to write it. Keep it where those who can write the store cannot."
        );
        return Define.Command(
            "checkpoint",
            "Write down where the ledger ends now, so that cutting or rewriting it can be caught later.",
            [output],
            run =>
            {
                run.Open(Opening.ForReading).RefuseOverwriting(run.Get(output));
                var checkpoint = Application.Auditing.Checkpoint.Of(run.Open().Database);
                WholeFile.Write(run.Get(output), stream =>
                    stream.Write(Encoding.UTF8.GetBytes(Reports.ToJson(checkpoint) + "\n"))
                );
                return run.Print(checkpoint, (page, _) =>
                    page.Line($"Wrote a checkpoint at entry {checkpoint.Position} to {run.Get(output)}.")
                );
            }
        );
    }

    public static Command Verify()
    {
        var pack = Define.Maybe("pack", "An evidence pack to verify, in place of the store.");
        var (files, receipts) = (
            Define.Repeated("--checkpoint", "file", "A checkpoint, or a saved JSON result."),
            Define.Repeated("--receipt", "position:hash", "A receipt, as a calculation sheet prints it.")
        );
        return Define.Command(
            "verify",
            "Check the chain, every record and every release, and name the first bad entry.",
            [pack, files, receipts],
            run =>
            {
                static Checkpoint Read(string path) => Application.Auditing.Checkpoint.Read(SourceFile.At(path));
                List<Checkpoint> checkpoints =
                [
                    .. run.Get(files).Select(Read),
                    .. run.Get(receipts)
                        .Select(text => File.Exists(text) ? Read(text) : Application.Auditing.Checkpoint.Parse(text)),
                ];
                var report = run.Get(pack) is { } path
                    ? new Pack(SourceFile.At(path)).Verify(checkpoints, run.Progress)
                    : new Verifier(run.Open(Opening.Existing).Database).Verify(checkpoints, run.Progress);
                return run.Print(report, Write, report.Ok ? ExitCode.Done : ExitCode.Fault);
            }
        );
    }

    public static Command Export()
    {
        var (query, output) = (
            new QueryOptions(),
            Define.Required("--out", "file", "Where to write the pack, which is JSON Lines.")
        );
        var (named, ids) = (
            Define.Many("id", "Records to include. With no ids and no search, all are."),
            Define.Repeated("--id", "id", "Another way to name a record.")
        );
        return Define.Command(
            "export",
            "Write an evidence pack that can be verified and replayed without the store.",
            [named, ids, .. query.All, output],
            run =>
            {
                run.Open(Opening.Existing).RefuseOverwriting(run.Get(output));
                var writer = new PackWriter(run.Open(), [.. run.Get(named), .. run.Get(ids)], query.Read(run));
                using var file = new WholeFile(run.Get(output));
                var report = writer.Write(file.Stream, run.Progress);
                file.Keep();
                return run.Print(report, (page, _) =>
                    page.Line(
                        $"Wrote {Show.Count(report.Records, "record")} and {Show.Count(report.Releases, "release")} to {run.Get(output)}. It holds personal data."
                    )
                );
            }
        );
    }

    public static Command Backup() =>
        Copying(
            "backup",
            "Take a consistent copy of the store while others write, and verify it.",
            Define.Required("--out", "file", "A new file. It is itself a store.")
        );

    public static Command Copy() =>
        Copying(
            "copy",
            "Copy the store into an empty database, with the same ids and hashes, and verify it.",
            Define.Required("--to", "store", "A postgres:// URL, or a new file.")
        );

    private static Command Copying(string name, string description, Option<string> target) =>
        Define.Command(name, description, [target], run =>
        {
            var report = Application.Auditing.Backup.Copy(run.Open(Opening.Existing), run.Get(target), run.Progress);
            return run.Print(
                report,
                (page, _) =>
                {
                    page.Line($"Copied to {report.To}.");
                    Write(page, report.Verified);
                },
                report.Verified.Ok ? ExitCode.Done : ExitCode.Fault
            );
        });

    private static void Write(Page page, VerifyReport report)
    {
        page.Paragraph(Words.Of(report));
        foreach (var warning in report.Warnings)
            page.Paragraph(warning, "Warning: ");
    }
}
