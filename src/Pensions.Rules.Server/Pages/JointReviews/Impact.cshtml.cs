namespace Pensions.Rules.Server.Pages.JointReviews;

/// <summary>Starts a job that tries the changes on a file of cases, or with none, on the recorded cases.</summary>
[Authorize(Policies.Decider)]
[Upload(UploadKind.CasesInForm)]
internal sealed class ImpactModel(IReleaseService releases, IJobService jobs) : JointReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync() => Selection.Ids.Length == 0 ? ShowAsync() : SubmitAsync(StartAsync);

    private async Task<IActionResult> StartAsync()
    {
        var file = PostedFiles().FirstOrDefault();
        await using var content = file?.Open() ?? Stream.Null;
        var request = new ImpactJob(Selection.Ids[0])
        {
            Also = Selection.Ids[1..],
            Cases = file is null ? null : new ArrivingFile(file.Path, content),
            Format = OutputFormat.Excel,
        };
        return SeeOther.Job(await jobs.SubmitAsync(request, Actor, Aborted));
    }
}
