namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>The one order in which pages offer calculations.</summary>
internal static class ByCountry
{
    public static IEnumerable<IGrouping<string, CalculationSummary>> Group(
        IEnumerable<CalculationSummary> calculations
    ) =>
        calculations
            .GroupBy(calculation => calculation.Country, StringComparer.OrdinalIgnoreCase)
            .OrderBy(country => country.Key, StringComparer.OrdinalIgnoreCase);
}
