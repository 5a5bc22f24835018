namespace Pensions.Rules.Server.Pages.Audit;

[Authorize(Policies.Auditor)]
internal sealed class VerifyModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync() => SubmitAsync(VerifyAsync);

    private Task<IActionResult> VerifyAsync()
    {
        var checkpoints = PostedFiles().ConvertAll(Checkpoint.Read);
        if (Receipt.Text is { } receipt)
        {
            checkpoints.Add(Checkpoint.Parse(receipt));
        }

        return StartJobAsync(new VerifyJob(checkpoints));
    }
}
