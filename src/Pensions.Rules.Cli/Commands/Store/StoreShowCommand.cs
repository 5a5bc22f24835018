namespace Pensions.Rules.Cli.Commands.Store;

internal sealed class StoreShowCommand() : PensionsCommand("show", "Show the store's id, its name and where it is.")
{
    protected override StoreOpening Opening => StoreOpening.ForReading;

    public static void Write(Page page, StoreReport store)
    {
        var facts = new Table();
        foreach (var (label, value) in store.Facts())
        {
            facts.AddFact(label, value);
        }

        page.Line($"The store at {store.Location}");
        page.Table(facts);
        page.HasNamedStore = true;
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        run.Print(await run.Pensions.Stores.GetAsync(), Write);
        return ExitCode.Done;
    }
}
