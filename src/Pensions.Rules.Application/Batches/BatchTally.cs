namespace Pensions.Rules.Application.Batches;

/// <summary>Gathers a batch's report as its cases go by. Its memory does not grow with the file.</summary>
/// <param name="knowledge">What the batch was worked on.</param>
internal sealed class BatchTally(BatchShape shape, Knowledge knowledge)
{
    private const int MostListed = 100;

    private readonly Sums whole = new(shape.Outputs);
    private readonly Subtotals subtotals = new(shape);
    private readonly List<FailedRow> failed = [];
    private readonly List<RowWithoutFigure> withoutFigure = [];
    private readonly CheckTally checks = new();
    private readonly HashSet<string> releases = [];
    private readonly HashSet<string> changesAhead = [];
    private PreparedBody? lastBody;
    private long recordedNow;

    /// <summary>How many have been superseded or made void since they were recorded.</summary>
    private long ended;

    public long Cases { get; private set; }

    public bool HasRecords => lastBody is not null;

    public void Add(Chunk chunk)
    {
        Cases += chunk.Cases.Count;
        foreach (var worked in chunk.Cases)
        {
            whole.Add(worked);
            subtotals.Add(worked);
            checks.Add(worked);
            if (worked.Prepared is { } body)
            {
                recordedNow += chunk.IsNew ? 1 : 0;
                AddRecorded(worked, body);
            }
            else
            {
                AddFailed(worked);
            }
        }
    }

    /// <param name="warnings">Those about the file and the batch. It adds those that the cases give rise to.</param>
    public BatchReport Report(string batch, string calculation, IEnumerable<string> warnings)
    {
        var all = whole.Report();
        var recordedEarlier = Cases - all.Outcomes[Outcome.Invalid] - recordedNow;
        var isVaried = shape.Varied.Count > 0;
        return new BatchReport(
            batch,
            calculation,
            Cases,
            recordedNow,
            recordedEarlier,
            all.Outcomes,
            isVaried ? [] : all.Totals,
            failed,
            [.. warnings.Union(OwnWarnings())]
        )
        {
            CasesWithChecks = checks.Cases,
            Checks = checks.Rows,
            FactorChecks = checks.AboutFactors,
            Title = shape.Title,
            Headline = shape.Headline,
            WithoutFigure = withoutFigure,
            Releases = [.. ReleasesUsed()],
            Varied = isVaried ? shape.Varied : null,
            Scenarios = subtotals.Scenarios,
            GroupBy = shape.GroupColumn is { } column ? shape.KeptHeadings[column] : null,
            Groups = subtotals.Groups,
        };
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (ended == 0)
        {
            return changesAhead;
        }

        return changesAhead.Append(
            $"Superseded or made void since this batch was recorded: {Show.Count(ended, "answer")}. "
                + "Each has a check. The totals are still of the batch as it was."
        );
    }

    /// <summary>The factors come first, since they are what a reader asks about.</summary>
    private IEnumerable<ReleaseUsed> ReleasesUsed() =>
        releases
            .Select(id => knowledge.StateOf(id)?.Release)
            .OfType<Release>()
            .OrderBy(release => release.IsWorkflow)
            .ThenBy(release => release.Name, StringComparer.Ordinal)
            .ThenBy(release => release.EffectiveFrom)
            .Select(release => ReleaseUsed.Of(release, knowledge));

    private void AddFailed(WorkedCase worked)
    {
        if (failed.Count < MostListed)
        {
            var row = new FailedRow(worked.LineToSee, worked.Reference, worked.InOneMessage(worked.Notices));
            failed.Add(row with { Scenario = worked.Scenario?.Label });
        }
    }

    private void AddRecorded(WorkedCase worked, PreparedBody body)
    {
        ended += worked.HasEnded ? 1 : 0;
        if (!ReferenceEquals(body, lastBody))
        {
            lastBody = body;
            Array.ForEach(body.Body.Releases, release => releases.Add(release.Id));
        }

        if (worked.HasNoFigure && withoutFigure.Count < MostListed)
        {
            var row = new RowWithoutFigure(worked.Line, worked.Reference, worked.Outcome, worked.Notices[0].Message);
            withoutFigure.Add(row with { Scenario = worked.Scenario?.Label });
        }

        foreach (var notice in worked.Notices)
        {
            if (Advice.IsOfChangeAhead(notice) && changesAhead.Count < MostListed)
            {
                changesAhead.Add($"At least one case has this notice: {notice.Message}");
            }
        }
    }
}
