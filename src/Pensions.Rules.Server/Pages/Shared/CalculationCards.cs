namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>The calculations, under their countries.</summary>
/// <param name="Path">Where a card leads, before the calculation's name.</param>
/// <param name="On">The date that was asked for, which each link passes on.</param>
internal sealed record CalculationCards(CalculationList List, string Path, LocalDate? On)
{
    public bool ShowsGuidance { get; init; }

    public IEnumerable<IGrouping<string, CalculationSummary>> Countries => ByCountry.Group(List.Calculations);

    public string LinkTo(CalculationSummary calculation) => OnDate.AddTo($"{Path}/{calculation.Name}", On);
}
