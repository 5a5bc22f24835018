namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>A link from a calculation's card to one of its needs, further down the page.</summary>
internal sealed record NeedLink(string Id, string Words)
{
    public static IEnumerable<NeedLink> AllOf(CalculationSummary calculation, CalculationList list) =>
        from entry in (list.ToLoad ?? []).Index()
        where entry.Item.Calculations.Contains(calculation.Name)
        select new NeedLink(IdOf(entry.Index), WordsFor(entry.Item.Need));

    /// <param name="position">Among all that there is to load, from 0.</param>
    public static string IdOf(int position) => $"need-{Display.Digits(position + 1)}";

    private static string WordsFor(FactorNeed need) => need.Optional ? $"Can also use {need.Set}" : $"Needs {need.Set}";
}
