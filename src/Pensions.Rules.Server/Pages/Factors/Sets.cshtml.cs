namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>Every factor set, with what is in force when.</summary>
[Authorize(Policies.AnyRole)]
internal sealed class SetsModel(IFactorService factors) : SitePage
{
    public override string Title => "Factors";

    public IReadOnlyList<FactorSet> Sets { get; private set; } = [];

    public Timeline Timeline { get; private set; } = null!;

    /// <summary>Shorter names come first, so that T2 is before T10. What follows a hyphen does not count.</summary>
    public static IEnumerable<string> TablesOf(FactorSet set) => set.Tables.OrderBy(name => name.Split('-')[0].Length);

    public async Task OnGetAsync()
    {
        var list = await factors.ListSetsAsync(Aborted);
        Sets = list.Sets;
        Timeline = new Timeline(list);
    }
}
