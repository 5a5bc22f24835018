namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>Starts a job that lists the recorded cases which some releases change, and may recalculate them.</summary>
[Authorize(Policies.Corrector)]
internal sealed class AffectedModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync()
    {
        var releases = ChosenReleases();
        return SubmitAsync(() => StartJobAsync(JobFor(releases)));
    }

    private AffectedJob JobFor(ReleaseId[] releases) =>
        new(releases[0], OutputFormat.Excel)
        {
            Also = releases[1..],
            Recalculate = Form["recalculate"] is not null,
            IdempotencyKey = Form[FormId.Field],
        };
}
