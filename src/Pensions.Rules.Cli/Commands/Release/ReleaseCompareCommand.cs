namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseCompareCommand : PensionsCommand
{
    private const string Nothing = "none";

    private readonly Option<string> other = Define.Required(
        "--to",
        "store",
        "A file or a postgres:// URL. It is only read."
    );

    public ReleaseCompareCommand()
        : base("compare", "List what is in force in this store and not in another, and the reverse.")
    {
        Takes(other);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        run.Print(await run.Pensions.Stores.CompareAsync(run.Get(other)), Write);
        return ExitCode.Done;
    }

    private static void Write(Page page, StoreComparison comparison)
    {
        var count = comparison.Differences.Count;
        page.Line(
            count == 0
                ? "The same is in force in both stores."
                : $"{Display.Count(count, "difference")} in what is in force."
        );
        page.Line($"Here is {comparison.Store}, and there is {comparison.To}.");
        if (comparison.Store.Id == comparison.To.Id)
        {
            page.Line("They have one id, so they are the same store, or one is a backup of the other.");
        }

        if (count > 0)
        {
            page.Line();
            page.Table(TableOf(comparison.Differences));
        }
    }

    private static Table TableOf(IReadOnlyList<StoreDifference> differences)
    {
        var table = new Table("Kind", "Name", "From", "Here", "There", "Holds");
        foreach (var difference in differences)
        {
            var items = ReleaseSentences.Items(difference.Items);
            table.Add(
                difference.Kind.Name(),
                difference.Name,
                Display.Iso(difference.EffectiveFrom),
                difference.Here ?? Nothing,
                difference.There ?? Nothing,
                difference.SameFigures == true ? $"{items} (with the same figures)" : items
            );
        }

        return table;
    }
}
