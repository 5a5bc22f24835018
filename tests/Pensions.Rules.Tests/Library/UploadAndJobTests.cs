using Pensions.Rules.Application.Jobs;
using Pensions.Rules.Application.Releases;

namespace Pensions.Rules.Tests.Library;

public sealed class UploadAndJobTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly PensionsService pensions;

    public UploadAndJobTests()
    {
        pensions = PensionsService.Open(scratch.Store);
    }

    [Fact]
    public async Task An_upload_from_which_nothing_is_chosen_asks_for_a_table()
    {
        var file = InputFile.Of("issue.csv", Encoding.UTF8.GetBytes(Commutation.Table(10)));
        var upload = await pensions.Releases.UploadAsync(Commutation.Set, [file], pensions.Actor);
        var choices = new UploadChoices { EffectiveFrom = new LocalDate(2020, 1, 1) };

        var refusal = await Assert.ThrowsAsync<PensionsException>(() =>
            pensions.Releases.ImportUploadAsync(upload, choices, pensions.Actor)
        );

        Assert.Equal(Remedy.NameTables, refusal.Remedy);
    }

    [Fact]
    public async Task A_finished_job_that_writes_no_file_says_so()
    {
        var job = await pensions.Jobs.SubmitAsync(new ReplayJob(), pensions.Actor);
        await pensions.Jobs.RunNextAsync();

        var refusal = await Assert.ThrowsAsync<PensionsException>(() =>
            pensions.Jobs.OpenResultsAsync(job.Id, pensions.Actor)
        );

        refusal.Message.Has("writes no file");
    }

    public void Dispose()
    {
        pensions.Dispose();
        scratch.Dispose();
    }
}
