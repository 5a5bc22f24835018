namespace Pensions.Rules.Application.Batches;

/// <summary>
/// Counts a batch's checks, and keeps only the first of them, so that memory does not grow with the file.
/// </summary>
internal sealed class CheckTally
{
    private const int MostListed = 100;

    private readonly List<CheckedRow> rows = [];

    /// <summary>How many cases had each check about the factors.</summary>
    private readonly OrderedDictionary<Notice, long> aboutFactors = [];

    /// <summary>How many have a check on the case itself.</summary>
    public long Cases { get; private set; }

    public IReadOnlyList<CheckedRow> Rows => rows;

    public IReadOnlyList<FactorCheck> AboutFactors =>
        [.. aboutFactors.Select(count => new FactorCheck(count.Key.Code, count.Key.Message, count.Value))];

    public void Add(WorkedCase worked)
    {
        if (worked.HasChecks)
        {
            AddCase(worked);
        }

        foreach (var notice in worked.Notices)
        {
            if (notice.IsCheckOnFactors())
            {
                AddAboutFactors(notice);
            }
        }
    }

    private void AddCase(WorkedCase worked)
    {
        Cases++;
        if (rows.Count < MostListed)
        {
            var checks = worked.Checks.ToList();
            var row = new CheckedRow(worked.LineOf(checks[0]), worked.Reference, worked.InOneMessage(checks));
            rows.Add(row with { Scenario = worked.Scenario?.Label });
        }
    }

    /// <summary>A workflow may put a case's own figures into such a check, so these too must be limited.</summary>
    private void AddAboutFactors(Notice notice)
    {
        var isKnown = aboutFactors.TryGetValue(notice, out var cases);
        if (isKnown || aboutFactors.Count < MostListed)
        {
            aboutFactors[notice] = cases + 1;
        }
    }
}
