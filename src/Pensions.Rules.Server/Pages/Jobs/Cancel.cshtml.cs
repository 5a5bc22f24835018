namespace Pensions.Rules.Server.Pages.Jobs;

[Authorize(Policies.AnyRole)]
internal sealed class CancelModel(IJobService jobs) : JobPage(jobs)
{
    public Task<IActionResult> OnPostAsync() => SubmitAsync(CancelAsync);

    private async Task<IActionResult> CancelAsync() =>
        SeeOther.Job(await Jobs.CancelAsync(new JobId(Id), Actor, Aborted));
}
