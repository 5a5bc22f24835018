namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>Starts a job that reports how far a correction has got.</summary>
[Authorize(Policies.Corrector)]
internal sealed class CorrectionModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync()
    {
        var releases = ChosenReleases();
        return SubmitAsync(() =>
            StartJobAsync(new CorrectionJob(releases[0], OutputFormat.Excel) { Also = releases[1..] })
        );
    }
}
