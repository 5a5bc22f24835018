using Pensions.Rules.Application.Batches;

namespace Pensions.Rules.Server.Pages.Jobs;

/// <summary>What a finished batch came to.</summary>
internal sealed record BatchView(JobReport Job, BatchReport Report)
{
    private const string Files = "Your file, its failed rows and any columns that you kept";

    public string Path => $"/jobs/{Job.Id}";

    /// <summary>
    /// Green only if every case has a figure, and nothing about a case or its factors must be checked.
    /// </summary>
    public string? PanelStyle
    {
        get
        {
            if (Report.Outcomes.GetValueOrDefault(Outcome.Calculated) == 0)
            {
                return "bad";
            }

            return Lists.Count > 0 || Report.FactorChecks.Count > 0 ? "none" : null;
        }
    }

    public bool HasRecords => Report.Cases > Failed;

    /// <summary>Those that have any case.</summary>
    public IReadOnlyList<CaseListView> Lists => field ??= [.. AllLists().Where(list => list.Count > 0)];

    public IEnumerable<string> FactorChecks => Report.FactorChecks.Select(BatchSentences.Of);

    public IReadOnlyList<BatchTotalsLine> Lines { get; } = BatchTotalsLine.Of(Report);

    /// <summary>The whole batch, or each scenario, where it has any figure to add up.</summary>
    public IEnumerable<BatchTotalsLine> Totalled => Lines.Where(line => !line.IsGroup && line.WithFigure > 0);

    public IEnumerable<Fact> Outcomes =>
        Report
            .Outcomes.Where(count => count.Value > 0)
            .Select(count => new Fact(BatchSentences.Of(count.Key), Display.Count(count.Value)));

    public string Keeping
    {
        get
        {
            var until = Display.Time(Job.FilesKeptUntil!.Value);
            var files =
                Job.FilesExpired == true
                    ? $"{Files} were held until {until}, and have gone."
                    : $"{Files} will be removed after {until}.";
            return HasRecords
                ? $"{files} The recorded results and the sheets stay for as long as the records do."
                : $"{files} Nothing was recorded, so this page goes with them.";
        }
    }

    private long Failed => Report.Outcomes.GetValueOrDefault(Outcome.Invalid);

    private string FailedAdvice =>
        Job.FilesExpired == true
            ? "These were never recorded, and have gone with the file."
            : "Correct these, and upload them alone with the same options, so that the rest are not recorded twice.";

    private IEnumerable<CaseListView> AllLists() =>
        [
            new("failed", "Rows that failed", "Failed, and not recorded", Failed, Report, Report.Failed)
            {
                Advice = FailedAdvice,
                ReasonHeading = "What is wrong",
                DownloadPath = Job.HasFailedRows == true ? $"{Path}/failed" : null,
            },
            new(
                "no-figure",
                "Cases with no figure",
                "No figure",
                BatchSentences.WithoutFigure(Report),
                Report,
                Report.WithoutFigure
            )
            {
                Advice = "These are recorded, but have no figure, and are not in the totals.",
                ReasonHeading = "Why",
            },
            new("checks", "Cases to check", NoticeGroups.ChecksHeading, Report.CasesWithChecks, Report, Report.Checks)
            {
                Advice = "Look at each of these before its figure is used. Any figure that it has is in the totals.",
                ReasonHeading = "What to check",
            },
        ];
}
