using Pensions.Rules.Application.Batches;

namespace Pensions.Rules.Server.Pages.Jobs;

/// <summary>What a finished batch came to.</summary>
internal sealed record BatchView(JobId Job, BatchReport Report)
{
    public long Invalid => Report.Outcomes.GetValueOrDefault(Outcome.Invalid);

    public string Summary =>
        $"{Display.Count(Report.Cases - Invalid)} of {Display.Count(Report.Cases, "case")} recorded";

    public bool HasUnlistedFailures => Invalid > Report.Failed.Count;

    public IEnumerable<Fact> Outcomes =>
        Report
            .Outcomes.Where(count => count.Value > 0)
            .Select(count => new Fact(LabelOf(count.Key), Display.Count(count.Value)));

    public IEnumerable<Fact> Totals => Report.Totals.Select(total => new Fact(total.Label, Display.Money(total.Total)));

    private static string LabelOf(Outcome outcome) => Wording.Capitalised(Wording.Spaced(outcome.Name()));
}
