namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>Starts a job that lists the recorded cases which a release changes, and may recalculate them.</summary>
[Authorize(Policies.Auditor)]
internal sealed class AffectedModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync()
    {
        var release = new ReleaseId(Affected.Require("Choose the release."));
        var request = new AffectedJob(release, OutputFormat.Excel) { Recalculate = Form["recalculate"] is not null };
        return SubmitAsync(() => StartJobAsync(request));
    }
}
