namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>A manager's files, from the form to a draft.</summary>
public sealed class UploadPageTests : PageTest
{
    private static (string Name, string Value)[] FirstTable =>
        [.. DateBoxes("effectiveFrom", new LocalDate(2030, 4, 1)), ("table.INVCOMM1", "0")];

    [Theory]
    [InlineData(0)]
    [InlineData(200_000)]
    public async Task Files_that_are_uploaded_together_make_the_release_that_their_folder_does(int leadingSpaces)
    {
        var folder = Scratch.EditedRules(Commutation.Rules, ("Conversion factor", "Factor for the conversion"));
        var padding = new string(' ', leadingSpaces);
        var files = Directory
            .GetFiles(folder)
            .Select(path => (Path.GetFileName(path), padding + File.ReadAllText(path)));
        var releases = await GetAsync("/releases");

        var choices = await releases.UploadAsync("/releases/uploads", [.. files]);
        var review = await choices.SubmitAsync(DateBoxes("effectiveFrom", new LocalDate(2030, 4, 1)));

        var fromFolder = Scratch.Json("release", "import", folder, "--effective-from", "2030-04-01");
        review.Words.Has("Factor for the conversion", fromFolder.Text("id")!);
        Assert.True(fromFolder.IsTrue("unchanged"));
    }

    [Fact]
    public async Task A_table_that_comes_with_a_workflow_and_no_set_is_refused_by_name()
    {
        var page = await UploadAsync([.. EditedRules(), Table("INVCOMM1.csv")], set: "");

        Assert.Equal(400, page.Status);
        page.Words.Has("Say which factor set INVCOMM1.csv is for");
    }

    [Fact]
    public async Task A_table_that_comes_with_a_workflow_is_reviewed_with_it()
    {
        var choices = await UploadAsync([.. EditedRules(), Table("INVCOMM1.csv")]);

        var review = await choices.SubmitAsync(FirstTable);

        review.Words.Has("Review together", Commutation.Calculation, Commutation.Set);
    }

    [Fact]
    public async Task A_file_that_matches_no_table_is_named_before_the_draft_is_saved()
    {
        var choices = await UploadAsync([Table("INVCOMM1.csv"), Table("stray.csv")]);

        choices.Words.Has("No table of this set was matched to stray.csv");
    }

    [Fact]
    public async Task Two_files_that_could_be_one_table_are_both_named_as_such()
    {
        var choices = await UploadAsync([Table("INVCOMM1.csv"), Table("INVCOMM1 (1).csv")]);

        choices.Words.Has("More than one table could be INVCOMM1: ", "INVCOMM1 (1).csv");
        choices.Words.Lacks("No table of this set was matched");
    }

    [Fact]
    public async Task A_file_that_was_not_chosen_is_a_finding_of_the_draft()
    {
        var choices = await UploadAsync([Table("INVCOMM1.csv"), Table("stray.csv")]);

        var review = await choices.SubmitAsync(FirstTable);

        review.Words.Has("stray.csv was left out");
    }

    [Fact]
    public async Task A_title_that_names_a_table_selects_it()
    {
        var choices = await UploadAsync([("download.csv", "Table INVCOMM1\n" + Commutation.Table(10))]);

        Assert.Matches("(?s)name=\"table.INVCOMM1\"((?!</select>).)*<option value=\"0\" selected", choices.Html);
    }

    [Fact]
    public async Task A_second_click_shows_the_draft_that_the_first_saved()
    {
        var choices = await UploadAsync([Table("INVCOMM1.csv")]);
        var first = await choices.SubmitAsync(FirstTable);

        var second = await choices.SubmitAsync(FirstTable);

        Assert.Equal(first.Words, second.Words);
    }

    private static (string Name, string Text) Table(string name) => (name, Commutation.Table(10));

    private IEnumerable<(string Name, string Text)> EditedRules()
    {
        var folder = Scratch.EditedRules(Commutation.Rules, ("Conversion factor", "Factor for the conversion"));
        return Directory.GetFiles(folder).Select(path => (Path.GetFileName(path), File.ReadAllText(path)));
    }

    private async Task<ShownPage> UploadAsync((string Name, string Text)[] files, string set = Commutation.Set)
    {
        var releases = await GetAsync("/releases");
        return await releases.UploadAsync("/releases/uploads", files, ("set", set));
    }
}
