namespace Pensions.Rules.Server.Pages.Reviews;

/// <summary>Starts a job that tries a waiting change on a file of cases, or with none, on the recorded cases.</summary>
[Authorize(Policies.Decider)]
[Upload(UploadKind.CasesInForm)]
internal sealed class ImpactModel(IReleaseService releases, IJobService jobs) : ReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync() => SubmitAsync(StartAsync);

    private async Task<IActionResult> StartAsync()
    {
        var file = PostedFiles().FirstOrDefault();
        await using var content = file?.Open() ?? Stream.Null;
        var request = new ImpactJob(ReleaseId)
        {
            Cases = file is null ? null : new ArrivingFile(file.Path, content),
            Format = OutputFormat.Excel,
        };
        return SeeOther.Job(await jobs.SubmitAsync(request, Actor, Aborted));
    }
}
