namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>A manager's files, from the form to a draft.</summary>
public sealed class UploadPageTests : PageTest
{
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
}
