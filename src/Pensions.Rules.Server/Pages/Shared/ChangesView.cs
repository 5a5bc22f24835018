using Pensions.Rules.Application.Comparison;

namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>What a release does to some cases: the totals, and then the cases under a heading.</summary>
internal sealed record ChangesView(ChangeTotals Totals, IReadOnlyList<CaseChange> Cases, string Heading)
{
    public bool HasSeveralCalculations => Totals.Outputs.DistinctBy(total => total.Calculation).Count() > 1;

    public static ChangesView Of(ImpactReport impact) => new(impact.Totals, impact.Largest, "Largest changes");

    public static ChangesView Of(AffectedReport affected)
    {
        var isCutShort = affected.Records.Count < affected.Totals.Changed;
        var heading = isCutShort ? $"The first {Display.Count(affected.Records.Count)} cases" : "Cases";
        return new ChangesView(affected.Totals, affected.Records, heading);
    }

    public static string? NameOf(CaseChange change) => change.Reference ?? change.Id?.Value;

    public static string? DifferenceOf(CaseChange change) =>
        change.Difference is { } difference ? Display.SignedMoney(difference) : null;
}
