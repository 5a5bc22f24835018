namespace Pensions.Rules.Cli.Commands;

internal sealed class BatchCommand : PensionsCommand
{
    private const int MostRowsShown = 10;
    private const string Bullet = "  - ";

    private readonly Argument<string> calculation = Define.Calculation();
    private readonly Argument<string> cases = Define.One(
        "cases",
        "A .csv, .xlsx or .jsonl file. 'pensions describe --template' writes one to fill in."
    );
    private readonly Option<string> output = Define.Required(
        "--out",
        "file",
        "Where to write the results: .csv, .xlsx or .jsonl."
    );
    private readonly Option<bool> again = Define.Flag(
        "--again",
        "Start a new batch, though this file has been run before."
    );
    private readonly Option<bool> trace = Define.Flag("--trace", "Include each case's working (.jsonl only).");
    private readonly Option<string?> effectiveDate = Define.EffectiveDate();
    private readonly Option<bool> quote = Define.Flag("--quote", "Record the cases as quotes, which nobody is owed.");

    public BatchCommand()
        : base(
            "batch",
            "Work a file of cases, and record each valid one. Running it again finishes it, and records nothing twice."
        )
    {
        Takes(calculation, cases, output, again, trace, effectiveDate, quote);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var path = run.Get(output);
        var request = new BatchRequest(run.Get(calculation), InputFile.At(run.Get(cases)), OutputFile.At(path))
        {
            Again = run.Get(again),
            Trace = run.Get(trace),
            EffectiveDate = run.Date(effectiveDate),
            Quote = run.Get(quote),
        };
        var report = await run.Pensions.Batches.RunAsync(request, run.Actor, run.Progress, run.Interrupted);
        if (report.WasRunBefore)
        {
            var runBefore =
                $"This file has been run before, as batch {report.Batch}. No case was recorded twice. "
                + "To start afresh, add --again.";
            report = report with { Warnings = [.. report.Warnings, runBefore] };
        }

        foreach (var warning in report.Warnings)
        {
            run.Warn(warning);
        }

        foreach (var row in report.Failed.Take(MostRowsShown))
        {
            run.Warn($"Line {row.Line}: {row.Message}");
        }

        run.Print(report, (page, _) => Write(page, report, path));
        return report.Failed.Count == 0 ? ExitCode.Done : ExitCode.Refused;
    }

    private static void Write(Page page, BatchReport report, string path)
    {
        var cases = Display.Count(report.Cases, "case");
        page.Line($"{cases} of {report.Calculation}, as batch {report.Batch}. The results are in {path}.");
        var earlier = report.AlreadyRecorded == 0 ? "" : $", and {Display.Count(report.AlreadyRecorded)} earlier";
        page.Line($"{Display.Count(report.Recorded)} recorded now{earlier}.");
        page.Line($"Store: {report.Store}");
        page.Notices(report.Notices ?? []);
        WriteChecks(page, report);
        WriteFactorChecks(page, report);

        var outcomes = new Table { FigureColumns = [1] };
        foreach (var (outcome, count) in report.Outcomes.Where(pair => pair.Value > 0))
        {
            outcomes.Add(outcome.Name(), Display.Count(count));
        }

        var totals = new Table { FigureColumns = [1] };
        foreach (var total in report.Totals)
        {
            totals.Add(total.Label, Display.Money(total.Total));
        }

        page.Section("Outcomes", outcomes);
        page.Section("Totals", totals);
    }

    private static void WriteChecks(Page page, BatchReport report)
    {
        if (report.CasesWithChecks == 0)
        {
            return;
        }

        page.Heading($"{NoticeGroups.ChecksHeading}: {Display.Count(report.CasesWithChecks, "case")}");
        foreach (var row in report.Checks.Take(MostRowsShown))
        {
            var reference = row.Reference is null ? "" : $" ({row.Reference})";
            page.Paragraph($"Line {row.Line}{reference}: {row.Message}", Bullet);
        }

        if (report.CasesWithChecks > MostRowsShown)
        {
            page.Line($"  These are the first {MostRowsShown}. The results have them all, under 'checks'.");
        }
    }

    private static void WriteFactorChecks(Page page, BatchReport report)
    {
        if (report.FactorChecks.Count == 0)
        {
            return;
        }

        page.Heading(NoticeGroups.FactorsHeading);
        foreach (var check in report.FactorChecks)
        {
            page.Paragraph($"{Display.Count(check.Cases, "case")}: {check.Message}", Bullet);
        }
    }
}
