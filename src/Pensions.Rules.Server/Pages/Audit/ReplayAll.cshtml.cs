namespace Pensions.Rules.Server.Pages.Audit;

[Authorize(Policies.Auditor)]
internal sealed class ReplayAllModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync() => SubmitAsync(() => StartJobAsync(new ReplayJob()));
}
