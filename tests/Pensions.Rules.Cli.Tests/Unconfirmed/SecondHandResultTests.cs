using static Pensions.Rules.Testing.SecondHand;

namespace Pensions.Rules.Cli.Tests.Unconfirmed;

/// <summary>What is said of a result that reads second-hand figures.</summary>
public sealed class SecondHandResultTests : IDisposable
{
    private const string TwoCases = """
        reference,status,dateOfBirth,retirementDate,pension
        M-1,active,1968-06-15,2026-11-30,10000
        M-2,active,1968-06-15,2026-12-01,10000
        """;

    private readonly Scratch scratch = new();

    [Fact]
    public void A_calculation_carries_the_check_once()
    {
        var notices = scratch.RetireEarly().Get("notices").EnumerateArray();

        var notice = Assert.Single(notices, notice => notice.Text("code") == Check);
        Assert.Equal("check", notice.Text("level"));
    }

    [Fact]
    public void It_still_gets_its_figure() =>
        Assert.Equal(6650m, scratch.RetireEarly().Number("outputs.adjustedPension"));

    [Fact]
    public void Only_the_second_hand_release_is_marked_among_those_used()
    {
        var used = scratch.RetireEarly().Get("releases").EnumerateArray();

        var marked = Assert.Single(used, release => release.Field("unconfirmed") is not null);
        Assert.Equal(scratch.Copy(), marked.Text("id"));
    }

    [Fact]
    public void A_calculation_on_first_hand_figures_has_no_such_check() =>
        Assert.DoesNotContain(Check, scratch.Calculate().NoticeCodes());

    [Fact]
    public void A_look_up_carries_the_check()
    {
        var factor = scratch.Json("factor", Set, "ERF1", "--on", InFirstIssue, "--row", "8", "--column", "7");

        Assert.Contains(Check, factor.NoticeCodes());
    }

    [Fact]
    public void A_batch_reports_it_once_for_all_its_cases()
    {
        var checks = RunBatch().Get("factorChecks").EnumerateArray();

        var check = Assert.Single(checks, check => check.Text("code") == Check);
        Assert.Equal(2, check.Number("cases"));
    }

    [Fact]
    public void A_batch_s_records_keep_it()
    {
        RunBatch();

        var first = JsonElement.Parse(File.ReadLines(scratch.At("results.jsonl")).First());
        Assert.Contains(Check, scratch.Json("audit", "show", first.Text("id")!).NoticeCodes());
    }

    [Fact]
    public void Its_record_replays()
    {
        var id = scratch.RetireEarly().Text("id")!;

        Assert.Equal(0, scratch.Json("audit", "replay", id).Number("differ"));
    }

    public void Dispose() => scratch.Dispose();

    private JsonElement RunBatch() =>
        scratch.Json("batch", Set, scratch.Write("cases.csv", TwoCases), "--out", scratch.At("results.jsonl"));
}
