namespace Pensions.Rules.Cli.Commands;

internal sealed class ListCommand() : PensionsCommand("list", "List the calculations.")
{
    protected override async Task<int> RunAsync(Invocation run)
    {
        run.Print(await run.Pensions.Calculations.ListAsync(), Write);
        return ExitCode.Done;
    }

    private static void Write(Page page, CalculationList list)
    {
        var table = new Table();
        foreach (var calculation in list.Calculations)
        {
            var suspended = calculation.SuspendedFrom is { } from ? $"SUSPENDED from {Display.Date(from)}" : null;
            table.Add(calculation.Name, calculation.Title, suspended);
        }

        page.Table(table);
    }
}
