namespace Pensions.Rules.Cli.Commands;

internal sealed class FactorCommand : PensionsCommand
{
    private readonly Argument<string> set = Define.One("set", "The factor set, as 'pensions release list' gives it.");
    private readonly Argument<string> table = Define.One("table", "The table, or a constant.");
    private readonly Option<string> on = Define.Required("--on", "date", "The effective date.");
    private readonly Option<string?> knownAt = Define.KnownAt();
    private readonly Option<string?> row = Define.Text(
        "--row",
        "key",
        "The row, such as an age, a name, a tax year, an amount or 50y3m."
    );
    private readonly Option<string?> column = Define.Text(
        "--column",
        "name",
        "The column. In a table by years and months, the month."
    );

    public FactorCommand()
        : base("factor", "Show a table, one factor or a constant, as in force on a date.")
    {
        Takes(set, table, on, knownAt, row, column);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new FactorRequest(run.Get(set), run.Get(table))
        {
            KnownAt = run.Time(knownAt, "Known at"),
            On = run.RequiredDate(on),
            Row = run.Get(row),
            Column = run.Get(column),
        };
        var report = await run.Pensions.Factors.FindAsync(request);
        run.Print(report, Write);
        return report.IsFound ? ExitCode.Done : ExitCode.NoFigure;
    }

    private static void Write(Page page, FactorReport report)
    {
        var cell = report.Row is null ? "" : $", row {report.Row}, column {report.Column}";
        var value = report.Value is null ? "" : $": {report.ConstantWords ?? report.Value.Json.ToString()}";
        page.Line($"{report.Set} {report.Table}{cell}, on {Display.Date(report.On)}{value}");
        if (report is { Rows: { } rows, Columns: { } columns })
        {
            var grid = new Table([report.KeyName, .. columns])
            {
                FigureColumns = [.. Enumerable.Range(0, columns.Count + 1)],
            };
            foreach (var each in rows)
            {
                grid.Add([each.Key, .. each.Cells.Select(factor => factor?.Json.ToString())]);
            }

            page.Line();
            page.Table(grid);
        }

        var facts = new Table();
        facts.AddFact("Title", report.Title);
        if (report.Release is { } release)
        {
            facts.AddFact(
                "Release",
                $"{release.Id}, from {Display.Date(release.EffectiveFrom)}, approved by {release.ApprovedBy}"
            );
        }

        facts.AddFact("Source", report.Source);
        facts.AddFact("Store", report.Store?.ToString());
        page.Line();
        page.Table(facts);
        page.Notices(report.Notices);
    }
}
