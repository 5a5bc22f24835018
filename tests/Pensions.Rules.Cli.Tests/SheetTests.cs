namespace Pensions.Rules.Cli.Tests;

/// <summary>What a calculation sheet shows, and what it leaves for those who ask.</summary>
public sealed class SheetTests : IDisposable
{
    private const string Workflow = """
        {
          "name": "test/sheet", "title": "Sheet", "language": 2, "effectiveFrom": "2020-01-01", "effectiveDate": "on",
          "inputs": {
            "on": { "type": "date", "label": "Date", "default": "2020-06-01" },
            "pay": { "type": "money", "label": "Pay", "default": 100 },
            "kind": { "type": "choice", "label": "Kind", "choices": { "ill": "Ill health" } }
          },
          "steps": [
            { "let": "twice", "label": "Twice the pay", "be": "pay * 2", "detail": true },
            { "notice": "look", "level": "check", "input": "pay", "when": "kind == 'ill'", "message": "Look again." },
            { "let": "total", "label": "Total", "be": "twice + pay" }
          ],
          "outputs": ["total"]
        }
        """;

    private readonly Scratch scratch = new();
    private readonly string id;

    public SheetTests()
    {
        scratch.Write("rules/workflow.json", Workflow);
        scratch.Write(
            "rules/examples.json",
            """[{ "name": "A", "inputs": { "kind": "ill" }, "outputs": { "total": 300 } }]"""
        );
        scratch.Release(scratch.At("rules"));
        id = scratch.Json("calc", "test/sheet", "--input", "kind=ill").Text("id")!;
    }

    [Fact]
    public void Detail_is_left_out_and_counted()
    {
        var sheet = scratch.Run("audit", "show", id).Output;

        sheet.Has("£200.00 + £100.00 = £300.00", "Left out: 1 line of detail. Add --detail to see all.");
        sheet.Lacks("Twice the pay");
    }

    [Fact]
    public void A_record_shows_its_detail_when_asked() =>
        scratch.Run("audit", "show", id, "--detail").Output.Has("£100.00 × 2 = £200.00");

    [Fact]
    public void A_calculation_shows_its_detail_when_asked() =>
        scratch.Run("calc", "test/sheet", "--input", "kind=ill", "--detail").Output.Has("£100.00 × 2 = £200.00");

    [Fact]
    public void The_JSON_keeps_the_detail_and_marks_it() =>
        Assert.Equal(["True", ""], scratch.Json("audit", "show", id).Each("trace", "detail"));

    [Fact]
    public void A_choice_shows_its_label() => scratch.Run("audit", "show", id).Output.Has("Kind  Ill health");

    [Fact]
    public void The_JSON_keeps_a_choice_s_code() =>
        Assert.Equal("ill", scratch.Json("audit", "show", id).Get("inputs.kind").GetString());

    [Fact]
    public void A_notice_that_needs_a_person_is_marked() =>
        scratch.Run("audit", "show", id).Output.Has("CHECK BEFORE USE\n  - Look again.");

    [Fact]
    public void A_recorded_notice_regains_its_level_and_its_input()
    {
        var notice = scratch.Json("audit", "show", id).Get("notices.0");

        Assert.Equal("check", notice.Text("level"));
        Assert.Equal("pay", notice.Text("input"));
    }

    [Fact]
    public void The_longest_working_fits_a_terminal()
    {
        var sheet = scratch.Run("calc", "nhs-scotland/final-pay-control", "--example", "5", "--detail").Output;

        var working = sheet.Split('\n').SkipWhile(line => line != "Working").TakeWhile(line => line != "");

        Assert.InRange(working.Max(line => line.Length), 1, 110);
    }

    [Theory]
    [InlineData("the award alone makes the excess", "Committee's share")]
    [InlineData("disregarded pay that is not repeated", "£60,000.00 − £8,000.00")]
    public void The_working_shows_who_pays_and_what_was_disregarded(string example, string shown)
    {
        var sheet = scratch.Run("calc", "nhs-scotland/final-pay-control", "--example", example).Output;

        Assert.Contains(shown, sheet.Split("\nWorking\n")[1], StringComparison.Ordinal);
    }

    public void Dispose() => scratch.Dispose();
}
