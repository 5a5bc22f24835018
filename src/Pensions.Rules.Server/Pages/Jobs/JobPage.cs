namespace Pensions.Rules.Server.Pages.Jobs;

/// <summary>A job's progress, and then its report.</summary>
internal abstract class JobPage(IJobService jobs) : SitePage
{
    private const string SecondsBetweenRefreshes = "2";

    [FromRoute]
    public string Id { get; set; } = "";

    /// <summary>Stops the page from refreshing itself.</summary>
    [FromQuery]
    public bool Still { get; set; }

    public JobReport Job { get; private set; } = null!;

    public override string Title =>
        Job.Kind switch
        {
            JobKind.Batch => $"Batch: {Job.File}",
            JobKind.Impact => "Impact",
            JobKind.Affected => "Cases affected",
            JobKind.Correction => "Correction",
            JobKind.Replay => "Replay of every record",
            _ => "Verification of the ledger",
        };

    public override string? Caption => Job.Calculation ?? Releases;

    public string Path => $"/jobs/{Job.Id}";

    public bool IsUnderWay => Job.State is JobState.Receiving or JobState.Queued or JobState.Running;

    public string Progress =>
        Job.State == JobState.Running
            ? $"{Display.Count(Job.Done)} of {Display.Count(Job.Total)} done"
            : "Waiting to start";

    /// <summary>A bar cannot have a length of nil.</summary>
    public long BarLength => Math.Max(1, Job.Total);

    protected IJobService Jobs => jobs;

    private string? Releases =>
        Job switch
        {
            { Release: null } => null,
            { Result: AffectedReport { Releases: { } all } } => Display.Count(all.Count, "release"),
            { Result: ImpactReport { Releases: { } all } } => Display.Count(all.Count, "release"),
            { Result: CorrectionReport { Releases: [_, _, ..] all } } => Display.Count(all.Count, "release"),
            _ when Job.Release == ReleaseId.Upgrade => "The upgrade",
            _ => $"Release {Job.Release}",
        };

    protected override async Task LoadAsync()
    {
        Job = Remedies.ForPages.Explain(await jobs.GetAsync(new JobId(Id), Actor, Aborted));
        if (IsUnderWay && !Still)
        {
            Response.Headers["Refresh"] = SecondsBetweenRefreshes;
        }
    }
}
