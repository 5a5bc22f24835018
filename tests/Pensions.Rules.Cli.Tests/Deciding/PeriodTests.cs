namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>A time that is copied from a list, without its fraction of a second, finds what was listed at it.</summary>
public sealed class PeriodTests : DecidingTest
{
    public static TheoryData<string> Forms =>
        [
            "yyyy-MM-dd'T'HH:mm:ss'Z'",
            "yyyy-MM-dd'T'HH:mm:ss'+00:00'",
            "yyyy-MM-dd'T'HH:mm:ss.fff'Z'",
            "yyyy-MM-dd HH:mm'+00:00'",
            "d MMMM yyyy, HH:mm:ss 'UTC'",
        ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_change_is_found_at_the_time_shown(string form)
    {
        Suspend("Under review");
        var at = Scratch.Json("audit", "changes").Each("changes", "at")[^1];
        var shown = Written(at, form);

        Assert.Contains(at, Scratch.Json("audit", "changes", "--from", shown, "--to", shown).Each("changes", "at"));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void So_is_a_record(string form)
    {
        var shown = Written(Scratch.Calculate().Text("recordedAt")!, form);

        Assert.Equal(1, Scratch.Json("audit", "list", "--from", shown, "--to", shown).Number("count"));
    }

    [Fact]
    public void The_second_before_does_not_reach_it()
    {
        var before = Written(Scratch.Calculate().Text("recordedAt")!, "s", secondsEarlier: 1);

        Assert.Equal(0, Scratch.Json("audit", "list", "--to", before).Number("count"));
    }

    [Fact]
    public void Known_at_still_means_the_start_of_the_second()
    {
        Suspend("Under review");
        var shown = Written(Scratch.Json("audit", "changes").Each("changes", "at")[^1], "s");

        Assert.NotEqual("suspended", Scratch.Calculate(more: ["--known-at", shown]).Text("outcome"));
    }

    private static string Written(string time, string form, int secondsEarlier = 0) =>
        DateTimeOffset
            .Parse(time, CultureInfo.InvariantCulture)
            .AddSeconds(-secondsEarlier)
            .ToString(form, CultureInfo.InvariantCulture);
}
