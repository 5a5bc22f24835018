using Pensions.Rules.Application.Batches;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Cli.Calculating;

internal static class BatchCommand
{
    private const int MostRowsShown = 10;

    public static Command Create()
    {
        var (name, cases) = (
            Define.Calculation(),
            Define.One("cases", "A .csv, .xlsx or .jsonl file. 'pensions describe --template' writes one to fill in.")
        );
        var output = Define.Required("--out", "file", "Where to write the results: .csv, .xlsx or .jsonl.");
        var again = Define.Flag("--again", "Start a new batch, though this file has been run before.");
        var (trace, effectiveDate) = (
            Define.Flag("--trace", "Include each case's working (.jsonl only)."),
            Define.EffectiveDate()
        );
        return Define.Command(
            "batch",
            "Work a file of cases, and record each valid one. Running it again finishes it, and records nothing twice.",
            [name, cases, output, again, trace, effectiveDate],
            run =>
            {
                var (actor, workspace) = (run.Actor, run.Open());
                workspace.RefuseOverwriting(run.Get(output), run.Get(cases));
                var batch = new Batch(
                    workspace,
                    new BatchRequest(
                        run.Get(name),
                        SourceFile.At(run.Get(cases)),
                        SheetWriter.FormatOf(run.Get(output))
                    )
                    {
                        Again = run.Get(again),
                        Trace = run.Get(trace),
                        EffectiveDate = run.Date(effectiveDate),
                    }
                );
                var progress = run.Progress;
                using var file = new WholeFile(run.Get(output));
                var report = batch.Run(file.Restart, actor, progress);
                file.Keep();

                report.Warnings.ForEach(run.Warn);
                foreach (var row in report.Failed.Take(MostRowsShown))
                    run.Warn($"Line {row.Line}: {row.Message}");
                return run.Print(
                    report,
                    (page, _) => Summary(page, report, run.Get(output)),
                    report.Failed.Count == 0 ? ExitCode.Done : ExitCode.Refused
                );
            }
        );
    }

    private static void Summary(Page page, BatchReport report, string path)
    {
        page.Line(
            $"{Show.Count(report.Cases, "case")} of {report.Calculation}, as batch {report.Batch}. The results are in {path}."
        );
        page.Line(
            $"{Show.Count(report.Recorded)} recorded now{(report.AlreadyRecorded == 0 ? "" : $", and {Show.Count(report.AlreadyRecorded)} earlier")}."
        );
        page.Heading("Outcomes");
        page.Table(
            report
                .Outcomes.Where(count => count.Value > 0)
                .Select(count => new[] { count.Key, Show.Count(count.Value) }),
            1
        );
        if (report.Totals.Count > 0)
            page.Heading("Totals");
        page.Table(report.Totals.Select(total => new[] { total.Label, Show.Money(total.Total) }), 1);
    }
}
