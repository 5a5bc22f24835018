namespace Pensions.Rules.Cli.Commands;

internal sealed class ListCommand() : PensionsCommand("list", "List the calculations, and say what is ready.")
{
    protected override async Task<int> RunAsync(Invocation run)
    {
        run.Print(await run.Pensions.Calculations.ListAsync(), CalculationListText.Write);
        return ExitCode.Done;
    }
}
