using Pensions.Rules.Application.Comparing;
using Pensions.Rules.Application.Releasing;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Cli.Releasing;

/// <summary>Bringing a release in, and looking at it.</summary>
internal static class ReleaseCommands
{
    public static Command Create() =>
        new("release", "Import, review, approve and withdraw releases of factors and workflows.")
        {
            Inspect(),
            Import(),
            List(),
            ShowOne(),
            Diff(),
            Impact(),
            Export(),
            ApprovalCommands.Approve(),
            ApprovalCommands.Reject(),
            ApprovalCommands.Withdraw(),
        };

    private static Command Inspect()
    {
        var file = Define.One("file", "GAD's workbook, another workbook, or a CSV file.");
        return Define.Command(
            "inspect",
            "List the tables in a file, and whether each can be read. Nothing is stored.",
            [file],
            run => run.Print(Inspector.Inspect(SourceFile.At(run.Get(file))), ReleaseText.Write)
        );
    }

    private static Command Import()
    {
        var files = Define.Many("path", "A release folder, CSV files named after their tables, or a workbook.");
        var (set, from) = (
            Define.Text("--set", "name", "The factor set that loose tables and constants belong to."),
            Define.Text("--effective-from", "date", "The date from which it applies.")
        );
        var tables = Define.Repeated(
            "--table",
            "name[=sheet]",
            "Take this table only, and optionally say which sheet, file or table reference holds it."
        );
        var (constants, withdraws) = (
            Define.Repeated("--constant", "name=value", "Supply a constant."),
            Define.Repeated("--withdraw", "name", "Withdraw a table or a constant.")
        );
        var (source, review) = (
            Define.Text("--source", "text", "Where the figures came from. By default, the files' names."),
            Define.Text("--review-after", "date", "When the tables fall due for review.")
        );
        var stored = Define.Flag("--stored-values", "Take the numbers that Excel holds, where it shows fewer digits.");
        return Define.Command(
            "import",
            "Check a release, and store it as a draft for a second person to approve.",
            [files, set, from, tables, constants, withdraws, source, review, stored],
            run =>
            {
                var request = new ImportRequest([.. run.Get(files).SelectMany(SourceFile.Under)])
                {
                    Set = run.Get(set),
                    EffectiveFrom = run.Date(from),
                    Tables = run.Get(tables),
                    Constants = run.Get(constants),
                    Withdraws = run.Get(withdraws),
                    Source = run.Get(source),
                    ReviewAfter = run.Date(review),
                    StoredValues = run.Get(stored),
                };
                return run.Print(Importer.Import(run.Open(), request, run.Actor), ReleaseText.Write);
            }
        );
    }

    private static Command List()
    {
        var name = Define.Text("--name", "name", "Only those of this set or calculation.");
        var status = Define
            .Text("--status", "status", "Only those with this status.")
            .AcceptOnlyFromAmong("draft", "approved", "rejected", "withdrawal-waiting", "withdrawn");
        return Define.Command("list", "List the releases and suspensions.", [name, status], run =>
            run.Print(ReleaseList.Of(run.Open().Read().Now).Where(run.Get(name), run.Get(status)), ReleaseText.Write)
        );
    }

    private static Command ShowOne()
    {
        var id = Define.Release();
        return Define.Command("show", "Show a release, its history, and what the checks find.", [id], run =>
        {
            var now = run.Open().Read().Now;
            return run.Print(ReleaseReport.Full(now.Require(run.Get(id)), now, run.Open().Today), ReleaseText.Write);
        });
    }

    private static Command Diff()
    {
        var (id, second) = (
            Define.Release(),
            Define.Maybe("second", "A second release. The changes are then from the first to this one.")
        );
        return Define.Command("diff", "Show the cells, constants or steps that a release changes.", [id, second], run =>
            run.Print(ReleaseDiff.Of(run.Open().Read(), run.Get(id), run.Get(second)), ReleaseText.Write)
        );
    }

    private static Command Impact()
    {
        var (id, cases) = (
            Define.Release(),
            Define.Text("--cases", "file", "Try these cases, in place of the recorded ones.")
        );
        var calculation = Define.Text(
            "--calculation",
            "name",
            "What the file's cases are for, if its columns do not show it."
        );
        var others = Define.Repeated("--with-draft", "id", "Another draft that would be approved with it.");
        return Define.Command(
            "impact",
            "Show what a draft or a waiting withdrawal would do to real cases. Nothing is recorded.",
            [id, cases, calculation, others],
            run =>
            {
                var impact = new Impact(run.Open(), run.Get(id), run.Get(others));
                return run.Print(
                    run.Get(cases) is { } path
                        ? impact.OnFile(SourceFile.At(path), run.Get(calculation), run.Progress)
                        : impact.OnRecords(run.Progress),
                    ChangeText.Write
                );
            }
        );
    }

    private static Command Export()
    {
        var (id, output) = (Define.Release(), Define.Required("--out", "folder", "A new or empty folder."));
        return Define.Command(
            "export",
            "Write a release as a folder that imports to the same digest.",
            [id, output],
            run =>
            {
                var release = run.Open(Opening.ForReading).Read().Now.Require(run.Get(id)).Release;
                var (folder, files) = (run.Get(output), ReleaseExport.Files(release).ToList());
                if (
                    File.Exists(folder)
                    || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
                )
                    throw PensionsException.Refused(
                        $"{folder} is not empty, and what is in it would become part of the release. Name a new folder."
                    );
                Directory.CreateDirectory(folder);
                foreach (var (name, bytes) in files)
                    WholeFile.Write(Path.Combine(folder, name), stream => stream.Write(bytes));
                return run.Print(
                    new
                    {
                        release.Id,
                        release.Header.Sha256,
                        folder,
                        files = files.Select(file => file.Name),
                    },
                    (page, _) =>
                        page.Line($"Wrote {Show.Count(files.Count, "file")} of release {release.Id} to {folder}.")
                );
            }
        );
    }
}
