using Pensions.Rules.Application.Comparison;

namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>What a release does to some cases: the totals, and then the cases.</summary>
internal sealed record ChangesView(
    IReadOnlyList<OutputTotal> Totals,
    IReadOnlyList<OutcomeChange> Outcomes,
    CasesView Cases
)
{
    public bool HasSeveralCalculations => Totals.DistinctBy(total => total.Calculation).Count() > 1;

    public static ChangesView Of(ImpactReport impact) =>
        new(impact.Totals.Outputs, impact.Totals.Outcomes, new CasesView(impact.Largest, "Largest changes"));

    public static ChangesView Of(AffectedReport affected)
    {
        var isCutShort = affected.Records.Count < affected.Totals.Changed;
        var heading = isCutShort ? $"The first {Display.Count(affected.Records.Count)} cases" : "Cases";
        return new ChangesView(
            affected.Totals.Outputs,
            affected.Totals.Outcomes,
            new CasesView(affected.Records, heading)
        );
    }

    public static ChangesView Of(CorrectionReport report) =>
        new(report.Totals, report.Outcomes, new CasesView(report.Cases, CorrectionSentences.CasesHeading(report)));

    public static IEnumerable<Fact> CountsOf(CorrectionReport report) =>
        CorrectionSentences.Counts(report).Select(count => new Fact(count.Key, Display.Count(count.Value)));

    /// <summary>A report that an earlier version kept has only the net figure.</summary>
    public static string Gross(decimal? amount) => amount is { } pounds ? Display.Money(pounds) : "not known";
}
