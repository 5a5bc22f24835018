namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>One thing to load, with the titles of the calculations that it is for.</summary>
internal sealed record NeedView(string Id, FactorNeed Need, string Titles)
{
    public ReadinessTag Tag => ReadinessTag.Of(Need);

    public static List<NeedView> AllOf(CalculationList list)
    {
        var titles = list.Calculations.ToDictionary(calculation => calculation.Name, calculation => calculation.Title);
        return [.. list.ToLoad!.Select(ViewOf)];

        NeedView ViewOf(SharedNeed shared, int position) =>
            new(
                NeedLink.IdOf(position),
                shared.Need,
                string.Join("; ", shared.Calculations.Select(name => titles[name]))
            );
    }
}
