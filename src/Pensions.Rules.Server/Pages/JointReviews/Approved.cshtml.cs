namespace Pensions.Rules.Server.Pages.JointReviews;

/// <summary>How the releases of a joint approval now stand, and the way to the cases that they change.</summary>
[Authorize(Policies.Reviewer)]
internal sealed class ApprovedModel(IReleaseService releases) : SitePage
{
    [FromQuery(Name = ReleaseSelection.Parameter)]
    public string[] Ids { get; set; } = [];

    public ReleaseSelection Selection => ReleaseSelection.Of(Ids);

    public IReadOnlyList<ReleaseReport> Approved { get; private set; } = [];

    public override string Title => "Approved together";

    public Task<IActionResult> OnGetAsync() => ShowAsync();

    protected override async Task LoadAsync()
    {
        var all = await releases.ListAsync(cancellationToken: Aborted);
        Approved = [.. all.Releases.Where(release => release.Approved is not null && Selection.Includes(release))];
    }
}
