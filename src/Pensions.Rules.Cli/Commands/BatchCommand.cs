namespace Pensions.Rules.Cli.Commands;

internal sealed class BatchCommand : PensionsCommand
{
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
    private readonly Option<string[]> inputs = Define.Repeated(
        "--input",
        "name=value",
        "A value for every row, in place of any in the file."
    );
    private readonly Option<string[]> vary = Define.Repeated(
        "--vary",
        "name=value",
        "Work every case with this value, as a quote. Each value is a scenario, with totals of its own."
    );
    private readonly Option<string[]> keep = Define.Repeated(
        "--keep",
        "column",
        "Carry a column, such as a name, into the results. It never enters the ledger."
    );
    private readonly Option<string?> groupBy = Define.Text("--group-by", "column", "Give subtotals by this column.");
    private readonly Option<string?> failed = Define.Text(
        "--failed",
        "file",
        "Also write just the rows that failed, ready to correct and run."
    );
    private readonly Option<string?> sheets = Define.Text(
        "--sheets",
        "file.zip",
        "Also write a printable sheet for each recorded case."
    );

    public BatchCommand()
        : base(
            "batch",
            "Work a file of cases, and record each valid one. Running it again finishes it, and records nothing twice."
        )
    {
        Takes(
            calculation,
            cases,
            output,
            again,
            trace,
            effectiveDate,
            quote,
            inputs,
            vary,
            keep,
            groupBy,
            failed,
            sheets
        );
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var files = new BatchFiles(run.Get(output), run.Get(failed), run.Get(sheets));
        var request = new BatchRequest(run.Get(calculation), InputFile.At(run.Get(cases)), OutputFile.At(files.Results))
        {
            Again = run.Get(again),
            Trace = run.Get(trace),
            EffectiveDate = run.Date(effectiveDate),
            Quote = run.Get(quote),
            Inputs = run.Changes(inputs),
            Vary = run.NamedValues(vary),
            Keep = run.Get(keep),
            GroupBy = run.Get(groupBy),
            Failed = files.Failed is null ? null : OutputFile.At(files.Failed),
            Sheets = files.Sheets is null ? null : OutputFile.At(files.Sheets),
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

        foreach (var row in BatchListLine.Of(report.Failed, report).Take(BatchText.MostRowsShown))
        {
            run.Warn($"Line {row.Line}: {row.Message}");
        }

        run.Print(report, (page, _) => BatchText.Write(page, report, files));
        return report.Failed.Count == 0 ? ExitCode.Done : ExitCode.Refused;
    }
}
