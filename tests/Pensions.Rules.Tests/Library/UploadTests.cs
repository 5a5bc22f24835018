using Pensions.Rules.Application.Releases;

namespace Pensions.Rules.Tests.Library;

public sealed class UploadTests : IDisposable
{
    private static readonly UploadChoices FirstTable = new()
    {
        EffectiveFrom = new LocalDate(2190, 1, 1),
        Tables = [new ChosenTable("INVCOMM1", 0)],
    };

    private readonly Scratch scratch = new();
    private readonly PensionsService pensions;

    public UploadTests()
    {
        pensions = PensionsService.Open(scratch.Store);
    }

    private IReleaseService Releases => pensions.Releases;

    [Fact]
    public async Task Imports_of_one_upload_that_overlap_all_report_its_one_draft_as_new()
    {
        var upload = await Releases.UploadAsync(Commutation.Set, [Table("issue.csv", 10)], pensions.Actor);

        var clicks = Enumerable.Range(0, 8).Select(_ => Releases.ImportUploadAsync(upload, FirstTable, pensions.Actor));
        var reports = await Task.WhenAll(clicks);

        var draft = Assert.Single((await Releases.ListAsync(status: ReleaseStatus.Draft)).Releases);
        Assert.All(reports, report => Assert.Equal(draft.Id, report.Id));
        Assert.All(reports, report => Assert.Null(report.Unchanged));
    }

    [Fact]
    public async Task Other_choices_from_a_saved_upload_are_refused()
    {
        var upload = await Releases.UploadAsync(Commutation.Set, [Table("issue.csv", 10)], pensions.Actor);
        var draft = await Releases.ImportUploadAsync(upload, FirstTable, pensions.Actor);
        var later = FirstTable with { EffectiveFrom = new LocalDate(2191, 1, 1) };

        var refusal = await Assert.ThrowsAsync<PensionsException>(() =>
            Releases.ImportUploadAsync(upload, later, pensions.Actor)
        );

        refusal.Message.Has($"saved already, as {draft.Id}");
    }

    [Fact]
    public async Task Two_different_files_of_one_name_are_refused()
    {
        InputFile[] files = [Table("INVCOMM1.csv", 10), Table("INVCOMM1.csv", 11)];

        var refusal = await Assert.ThrowsAsync<PensionsException>(() =>
            Releases.UploadAsync(Commutation.Set, files, pensions.Actor)
        );

        refusal.Message.Has("Two different files are named INVCOMM1.csv");
    }

    [Fact]
    public async Task A_zip_file_that_is_not_one_is_refused_by_name()
    {
        var request = new ImportRequest([Table("releases.zip", 10)]);

        var refusal = await Assert.ThrowsAsync<PensionsException>(() => Releases.ImportAsync(request, pensions.Actor));

        refusal.Message.Has("releases.zip cannot be read as a zip archive");
    }

    public void Dispose()
    {
        pensions.Dispose();
        scratch.Dispose();
    }

    private static InputFile Table(string name, decimal at79) =>
        InputFile.Of(name, Encoding.UTF8.GetBytes(Commutation.Table(at79)));
}
