namespace Pensions.Rules.Cli.Tests.Methods;

/// <summary>Methods that the program does not ship with, loaded as data into a real store.</summary>
public sealed class MethodTests : IDisposable
{
    private const string TrivialCommutation = "test-civil-service/trivial-commutation";
    private const string Search = "test-search/first-month";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("trivial-commutation", "5 of 5 examples passed")]
    [InlineData("search", "4 of 4 examples passed")]
    public void A_method_gives_the_figures_worked_outside_the_engine(string folder, string passed) =>
        Assert.Contains(passed, scratch.Run("rules", "check", At(folder)).Expect(0).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("trivial-commutation")]
    [InlineData("search")]
    public void A_method_s_examples_reach_every_step(string folder) =>
        Assert.Empty(scratch.Json("rules", "check", At(folder)).GetProperty("workflows")[0].Texts("uncovered"));

    [Fact]
    public void An_interpolated_factor_shows_both_its_cells()
    {
        Load("trivial-commutation");

        var result = scratch.Json("calc", TrivialCommutation, "--example", "part of a year");

        var cells = result.Items("trace").Where(line => line.Text("table") == "CLASSIC");
        Assert.Equal(["61", "62"], cells.Select(line => line.Text("row")));
    }

    [Fact]
    public void A_search_replays_from_its_evidence_pack()
    {
        Load("search");
        var id = SearchFrom("2020-01-01").Text("id")!;
        scratch.Json("audit", "export", id, "--out", scratch.At("pack.jsonl"));

        var replay = scratch.Json("audit", "replay", scratch.At("pack.jsonl"));

        Assert.Equal(1, replay.Number("checked"));
        Assert.Equal(0, replay.Number("differ"));
    }

    [Fact]
    public void A_search_cannot_catch_a_suspension_on_a_date_that_it_tries()
    {
        Load("search");
        scratch.Json("suspend", Members.Calculation, "--from", "2020-06-01", "--reason", "New factors are due");

        var result = SearchFrom("2020-01-01");

        Assert.Equal("suspended", result.GetProperty("notices")[0].Text("code"));
    }

    [Fact]
    public void A_correction_for_a_date_that_a_search_tried_affects_its_record()
    {
        Load("search");
        var id = SearchFrom("2020-01-01").Text("id");
        var correction = ReleaseMinimumAgeOf56From("2020-08-01");

        var affected = scratch.Json("audit", "affected", correction);

        Assert.Equal(id, Assert.Single(affected.Items("records")).Text("id"));
    }

    [Fact]
    public void A_record_says_that_a_release_for_a_date_that_it_tried_has_been_approved_since()
    {
        Load("search");
        var id = SearchFrom("2020-01-01").Text("id")!;
        ReleaseMinimumAgeOf56From("2020-08-01");

        var notices = scratch.Json("audit", "show", id).Items("notices");

        Assert.Contains("release-corrected", notices.Select(notice => notice.Text("code")));
    }

    private static string At(string folder) => Repository.At("tests/Pensions.Rules.Cli.Tests/Methods", folder);

    private void Load(string folder)
    {
        scratch.Json("release", "import", At(folder), "--as", "analyst");
        var drafts = scratch.Json("release", "list").Items("releases").Where(each => each.Text("status") == "draft");
        var ids = drafts.Select(draft => draft.Text("id")!);
        scratch.Json(["release", "approve", .. ids, "--accept-warnings", "A test", "--as", "approver"]);
    }

    private JsonElement SearchFrom(string date)
    {
        var file = scratch.Write(
            "case.json",
            $$"""{ "from": "{{date}}", "dateOfBirth": "1965-08-15", "pension": 10000 }"""
        );
        return scratch.Run("calc", Search, file, "--format", "json").Json;
    }

    private string ReleaseMinimumAgeOf56From(string date)
    {
        var manifest = $$"""
            { "set": "{{Members.Calculation}}", "effectiveFrom": "{{date}}", "source": "Made up",
              "constants": { "minimumPensionAge": 56 } }
            """;
        return scratch.Release(scratch.Write("correction/release.json", manifest));
    }
}
