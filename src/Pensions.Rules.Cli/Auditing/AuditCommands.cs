using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Cli.Calculating;
using Pensions.Rules.Cli.Releasing;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Store.Ledger;

namespace Pensions.Rules.Cli.Auditing;

/// <summary>Finding records, and working them again.</summary>
internal static class AuditCommands
{
    public static Command Create() =>
        new("audit", "Find, replay, recalculate, verify and erase recorded calculations.")
        {
            List(),
            ShowOne(),
            Replay(),
            Recalculate(),
            ListAffected(),
            EvidenceCommands.Checkpoint(),
            EvidenceCommands.Verify(),
            EvidenceCommands.Export(),
            Erase(),
        };

    private static Argument<string> Id() => Define.One("id", "The record's id.");

    private static Command List()
    {
        var (query, before) = (
            new QueryOptions(),
            Define.Text("--before", "id", "Start after this record, for the next page.")
        );
        var limit = new Option<int?>("--limit")
        {
            Description =
                $"Records in a page: {RecordSearch.PageSize} by default, and at most {Show.Count(RecordSearch.LargestPage)}.",
            HelpName = "count",
        };
        return Define.Command("list", "List records, the latest first.", [.. query.All, before, limit], run =>
            run.Print(
                RecordSearch.List(run.Open(Opening.ForReading), query.Read(run), run.Get(before), run.Get(limit)),
                (page, found) =>
                {
                    if (found.Records.Count == 0)
                        page.Line("No record matches.");
                    page.Table(
                        found.Records.Select(r =>
                            new[]
                            {
                                r.Id,
                                LedgerTime.Words(r.RecordedAt),
                                r.Calculation,
                                r.Erased ? "(erased)" : r.Reference,
                                r.Outcome,
                                r.Actor,
                                r.Trial ? "trial" : null,
                            }
                        )
                    );
                    if (found.Next is { } next)
                        page.Heading($"For the next page, add: --before {next}");
                }
            )
        );
    }

    private static Command ShowOne()
    {
        var id = Id();
        return Define.Command("show", "Show a record's calculation sheet, as it was at the time.", [id], run =>
        {
            var entry = RecordReader.Find(run.Open(Opening.ForReading).Database, run.Get(id));
            return run.Print(
                new RecordReader(run.Open().Read()).Result(entry, withHindsight: true),
                CalculationSheet.Write
            );
        });
    }

    private static Command Replay()
    {
        var (target, all) = (
            Define.Maybe("id", "A record's id, or an evidence pack."),
            Define.Flag("--all", "Replay every record in the store.")
        );
        return Define.Command(
            "replay",
            "Evaluate stored inputs again on the stored releases, and compare every step.",
            [target, all],
            run =>
            {
                var report = (run.Get(target), run.Get(all)) switch
                {
                    ({ } path, _) when File.Exists(path) || RecordId.PositionIn(path) is null && path.Contains('.') =>
                        new Pack(SourceFile.At(path)).Replay(run.Progress),
                    ({ } id, false) => Replayer.One(run.Open(Opening.Existing), id),
                    (null, true) => Replayer.All(run.Open(Opening.Existing), run.Progress),
                    _ => throw PensionsException.Refused("Give one of: a record's id, an evidence pack, or --all."),
                };
                return run.Print(
                    report,
                    (page, _) =>
                    {
                        page.Line(Words.Of(report));
                        foreach (var difference in report.Differences)
                            page.Paragraph(Words.Of(difference), $"  {difference.Id}  ");
                    },
                    report.Differ == 0 ? ExitCode.Done : ExitCode.Fault
                );
            }
        );
    }

    private static Command Recalculate()
    {
        var (id, inputs) = (Id(), Define.Inputs("Correct an input. An empty value removes it."));
        return Define.Command(
            "recalculate",
            "Work a past case on today's knowledge, record it, and say what made any difference.",
            [id, inputs],
            run =>
            {
                var done = Recalculator.Recalculate(
                    run.Open(),
                    run.Get(id),
                    raw => raw.With(run.Pairs(inputs)),
                    run.Actor
                );
                return done.Id is null
                    ? CalcCommand.Invalid(run, done.New, done)
                    : run.Print(done, ChangeText.Write, ExitCode.Of(done.New.Outcome));
            }
        );
    }

    private static Command ListAffected()
    {
        var (id, output) = (
            Define.Release(),
            Define.Text("--out", "file", "Write every change to a .csv or .xlsx file.")
        );
        var recalculate = Define.Flag("--recalculate", "Also record each case's new answer, linked to its old one.");
        return Define.Command(
            "affected",
            "List the recorded cases whose answer a backdated or withdrawn release changes.",
            [id, output, recalculate],
            run =>
            {
                var (affected, path) = (new Affected(run.Open(Opening.ForReading), run.Get(id)), run.Get(output));
                if (path is not null)
                    run.Open().RefuseOverwriting(path);
                using var file = path is null ? null : new WholeFile(path);
                var report = affected.Find(
                    run.Progress,
                    file is null ? int.MaxValue : Affected.ListedBesideFile,
                    file is null ? null : (file.Stream, SheetWriter.FormatOf(path!)),
                    run.Get(recalculate) ? run.Actor : null
                );
                file?.Keep();
                return run.Print(report, ChangeText.Write);
            }
        );
    }

    private static Command Erase()
    {
        var (references, ids) = (
            Define.Repeated("--reference", "text", "Erase every record with this reference."),
            Define.Repeated("--id", "id", "Erase this record.")
        );
        var reason = Define.Reason();
        return Define.Command(
            "erase",
            "Remove personal data for good, from records and from all that are linked to them.",
            [references, ids, reason],
            run =>
            {
                var workspace = run.Open(Opening.Existing);
                if (!run.IsJson)
                    run.Warn("Erasing. If this is cut off before it says that it has finished, run it again.");
                var report = Eraser.Erase(workspace, run.Get(references), run.Get(ids), run.Get(reason), run.Actor);
                if (!report.Complete)
                    run.Warn(
                        "The erasure is incomplete: another program is using the store, or the disk is full, so its files may still hold the data. Run this again."
                    );
                return run.Print(
                    report,
                    (page, _) =>
                    {
                        page.Line(
                            $"{Show.Count(report.Erased.Count, "record")} erased, and {Show.Count(report.JobsRemoved, "job")} removed.{(report.Complete ? " The erasure has finished." : "")}"
                        );
                        page.Table(report.Erased.Select(id => new[] { id }));
                        if (report.Erased.Count > 0)
                            page.Line("Backups, evidence packs and result files made earlier still hold the data.");
                    },
                    report.Complete ? ExitCode.Done : ExitCode.Fault
                );
            }
        );
    }
}
