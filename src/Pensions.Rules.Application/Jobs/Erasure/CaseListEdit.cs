namespace Pensions.Rules.Application.Jobs;

/// <summary>
/// Takes a member's cases out of a report that lists changes or differences. Its counts and totals stay as they were
/// when it ran, unless they are of that member alone.
/// </summary>
internal sealed class CaseListEdit(ErasedMember member)
{
    public const string TotalsWithheld =
        "Every case that this report found has since been erased, and its totals have gone with them. Run it again.";

    private const string Note =
        "An erasure has taken cases from this report. Its counts and totals still include them.";

    /// <summary>How many it has taken.</summary>
    public long Cases { get; private set; }

    public bool WithholdsTotals { get; private set; }

    public IJobResult Without(IJobResult report) =>
        report switch
        {
            ImpactReport impact => Without(impact),
            AffectedReport affected => Without(affected),
            CorrectionReport correction => Without(correction),
            ReplayReport replay => replay with
            {
                Differences = Keep(replay.Differences, found => member.Owns(found.Id.Value, reference: null)),
            },
            _ => report,
        };

    private ImpactReport Without(ImpactReport report)
    {
        var largest = KeepCounted(report.Largest, report.Totals.Changed <= ChangeTally.MostListed);
        return report with { Largest = largest, Totals = Without(report.Totals), Warnings = Noted(report.Warnings) };
    }

    private AffectedReport Without(AffectedReport report)
    {
        var edited = report with
        {
            Records = KeepCounted(report.Records, report.Totals.Changed <= CasesApart.ListedBesideFile),
            Totals = Without(report.Totals),
            Quotes = Without(report.Quotes),
            Questioned = Without(report.Questioned),
            Left = report
                .Left?.Select(left => left with { Records = [.. left.Records.Where(change => !Goes(change))] })
                .ToList(),
        };
        return Cases == 0 ? edited : edited with { Warnings = Noted(report.Warnings ?? []) };
    }

    private CorrectionReport Without(CorrectionReport report) =>
        report with
        {
            Cases = KeepCounted(report.Cases, report.Affected <= CasesApart.ListedBesideFile),
            Totals = WithholdsTotals ? [] : report.Totals,
            Quotes = Without(report.Quotes),
            Questioned = Without(report.Questioned),
            Warnings = Noted(report.Warnings),
        };

    private ChangeTotals Without(ChangeTotals totals) =>
        WithholdsTotals ? new ChangeTally().Totals with { Checked = totals.Checked - totals.Changed } : totals;

    private ListedCases? Without(ListedCases? cases) =>
        cases is null ? null : cases with { Records = Keep(cases.Records, Goes) };

    private QuestionedCases? Without(QuestionedCases? cases) =>
        cases is null
            ? null
            : cases with
            {
                Records = Keep(cases.Records, record => member.Owns(record.Id.Value, record.Reference)),
            };

    private bool Goes(CaseChange change) => member.Owns(change.Id?.Value, change.Reference);

    /// <param name="listsAll">Whether the report listed every case that its totals are of.</param>
    private List<CaseChange> KeepCounted(IReadOnlyList<CaseChange> changes, bool listsAll)
    {
        var kept = Keep(changes, Goes);
        var takesLast = Cases > 0 && kept.TrueForAll(change => change.State == CaseState.Erased);
        WithholdsTotals = takesLast && listsAll;
        return kept;
    }

    private List<T> Keep<T>(IReadOnlyList<T> items, Func<T, bool> goes)
    {
        var kept = items.Where(item => !goes(item)).ToList();
        Cases += items.Count - kept.Count;
        return kept;
    }

    private List<string> Noted(IReadOnlyList<string> warnings)
    {
        var kept = warnings.Where(warning => !member.IsQuotedIn(warning));
        if (WithholdsTotals)
        {
            return [.. kept.Except([Note]), TotalsWithheld];
        }

        return [.. Cases > 0 ? kept.Union([Note]) : kept];
    }
}
