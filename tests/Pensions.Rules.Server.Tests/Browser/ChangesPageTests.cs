namespace Pensions.Rules.Server.Tests.Browser;

public sealed class ChangesPageTests : PageTest
{
    private const string EndOfFold = "</details>";

    [Fact]
    public async Task The_bundled_releases_are_folded_away()
    {
        var page = await GetAsync("/changes?kind=import");

        page.Words.Has("changes by the program");
        page.Html.Lacks("<details open");
        page.Html.Split(EndOfFold)[^1].Has("1 change, oldest first");
    }

    [Fact]
    public async Task Someone_who_takes_the_program_s_name_is_not_folded_away()
    {
        Scratch.Json(
            "suspend",
            Commutation.Calculation,
            "--from",
            "2040-04-01",
            "--reason",
            "Unseen",
            "--as",
            "Pensions.Rules"
        );

        var page = await GetAsync("/changes?actor=Pensions.Rules");

        page.Html.Split(EndOfFold)[^1].Has("Unseen");
    }

    private protected override void Arrange() =>
        Scratch.Draft("--set", Commutation.Set, "--effective-from", "2040-04-01", "--constant", "inverseAge=76");
}
