using Pensions.Rules.Application.Batches;

namespace Pensions.Rules.Server.Pages.Jobs;

/// <summary>What a finished batch came to.</summary>
internal sealed record BatchView(JobId Job, BatchReport Report)
{
    public long Invalid => Report.Outcomes.GetValueOrDefault(Outcome.Invalid);

    public string Summary =>
        $"{Display.Count(Report.Cases - Invalid)} of {Display.Count(Report.Cases, "case")} recorded";

    public bool HasUnlistedFailures => Invalid > Report.Failed.Count;

    public bool HasChecks => Report.CasesWithChecks > 0;

    public bool HasUnlistedChecks => Report.CasesWithChecks > Report.Checks.Count;

    public bool NeedsAttention => Invalid > 0 || HasChecks;

    public string ChecksSummary => $"{NoticeGroups.ChecksHeading}: {Display.Count(Report.CasesWithChecks, "case")}";

    public IEnumerable<string> FactorChecks =>
        Report.FactorChecks.Select(check => $"{Display.Count(check.Cases, "case")}: {check.Message}");

    public IEnumerable<Fact> Outcomes =>
        Report
            .Outcomes.Where(count => count.Value > 0)
            .Select(count => new Fact(LabelOf(count.Key), Display.Count(count.Value)));

    public IEnumerable<Fact> Totals => Report.Totals.Select(total => new Fact(total.Label, Display.Money(total.Total)));

    private static string LabelOf(Outcome outcome) => Wording.Capitalised(Wording.Spaced(outcome.Name()));
}
