namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>The calculations, under the guidance notes that they follow.</summary>
/// <param name="Path">Where a card leads, before the calculation's name.</param>
/// <param name="On">The date that was asked for, which each link passes on.</param>
internal sealed record CalculationCards(CalculationList List, string Path, LocalDate? On)
{
    public IEnumerable<IGrouping<string, CalculationSummary>> Notes => List.Calculations.GroupBy(NoteOf);

    public string LinkTo(CalculationSummary calculation) => OnDate.AddTo($"{Path}/{calculation.Name}", On);

    private static string NoteOf(CalculationSummary calculation) =>
        calculation.Guidance?.Replace("GAD, ", "", StringComparison.Ordinal) ?? Wording.SchemeOf(calculation.Name);
}
