namespace Pensions.Rules.Cli.Commands.Store;

internal sealed class StoreNameCommand : PensionsCommand
{
    private readonly Argument<string> name = Define.One("name", "Such as Production. It is kept in the ledger.");

    public StoreNameCommand()
        : base("name", "Give the store a name, which every result, sheet and page then shows.")
    {
        Takes(name);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        run.Print(await run.Pensions.Stores.NameAsync(run.Get(name), run.Actor), StoreShowCommand.Write);
        return ExitCode.Done;
    }
}
