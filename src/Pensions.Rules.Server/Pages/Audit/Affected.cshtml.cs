namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>Starts a job that lists the recorded cases which some releases change, and may recalculate them.</summary>
[Authorize(Policies.Auditor)]
internal sealed class AffectedModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync()
    {
        var chosen = ReleaseSelection.FromField(Affected.Text).Ids;
        ReleaseId[] releases = [.. chosen, .. ReleaseSelection.FromField(Form[AlsoField]).Ids];
        if (releases.Length == 0)
        {
            Affected.Refuse("Choose the release.");
            return ShowAsync();
        }

        var request = new AffectedJob(releases[0], OutputFormat.Excel)
        {
            Also = releases[1..],
            Recalculate = Form["recalculate"] is not null,
        };
        return SubmitAsync(() => StartJobAsync(request));
    }
}
