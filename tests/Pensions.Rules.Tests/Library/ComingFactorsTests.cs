using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Library;

/// <summary>The second issue of the England and Wales tables starts on 1 December 2026.</summary>
public sealed class ComingFactorsTests : IDisposable
{
    private const string Name = "nhs-ew-2015/early-late-retirement";
    private const string Code = "new-factors-coming";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("2026-11-30", "2026-11-30", true)]
    [InlineData("2026-01-15", "2026-11-30", true)]
    [InlineData("2026-11-15", "2026-09-02", true)]
    [InlineData("2026-11-15", "2026-09-01", false)]
    [InlineData("2026-11-15", "2026-12-01", false)]
    [InlineData("2026-12-01", "2026-11-30", false)]
    public async Task It_is_said_before_the_start_to_a_case_within_90_days(string today, string retires, bool isSaid)
    {
        var result = await CalculateAsync(today, retires);

        Assert.Equal(isSaid, result.Notices.Any(notice => notice.Code == Code));
    }

    [Fact]
    public async Task It_names_the_date_and_only_the_table_that_the_case_read()
    {
        var result = await CalculateAsync("2026-11-15", "2026-11-30");

        var notice = Assert.Single(result.Notices, notice => notice.Code == Code);
        Assert.Contains("From 1 December 2026, release ", notice.Message, StringComparison.Ordinal);
        Assert.Contains("other figures for ERF1. ", notice.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_record_still_replays_once_the_factors_have_come()
    {
        await CalculateAsync("2026-11-15", "2026-11-30");

        scratch.Run("audit", "replay", "--all").Expect(0).Output.Has("1 record");
    }

    [Theory]
    [InlineData("inverseAge=76", true)]
    [InlineData("gmpAgeMale=66", false)]
    public void A_batch_is_told_only_of_what_its_cases_read(string constant, bool isSaid)
    {
        scratch.Release("--set", "nhs-scotland/commutation", "--effective-from", "2100-01-01", "--constant", constant);
        var cases = scratch.Write("cases.csv", "dateOfBirth,commutationDate,lumpSum\n2020-09-08,2099-12-01,5000\n");

        scratch.Run("batch", Commutation.Calculation, cases, "--out", scratch.At("results.csv"));

        var results = File.ReadAllText(scratch.At("results.csv"));
        Assert.Equal(isSaid, results.Contains("New factors are coming", StringComparison.Ordinal));
    }

    [Fact]
    public void A_later_release_of_the_same_figures_is_not_new()
    {
        var table = Repository.At($"factor-sets/{Name}/2026-12-01/ERF1.csv");
        scratch.Release(table, "--set", Name, "--effective-from", "2100-01-01");

        var result = scratch.Run("calc", Name, scratch.Write("case.json", Member("2099-12-01", born: "2040-06-15")));

        result.Output.Has("ERF1");
        result.Output.Lacks("New factors are coming");
    }

    private static string Member(string retires, string born = "1968-06-15") =>
        $$"""{ "status": "active", "dateOfBirth": "{{born}}", "retirementDate": "{{retires}}", "pension": 9000 }""";

    private async Task<CalculationResult> CalculateAsync(string today, string retires)
    {
        using var workspace = Workspace.Open(scratch.Store);
        var noon = DateTimeOffset.Parse(today + "T12:00Z", CultureInfo.InvariantCulture);
        workspace.Database.Clock = new StoppedClock(noon);
        var request = new CalculationRequest(Name, CaseInput.FromJson(Member(retires)));
        return await new Calculator(workspace).CalculateAsync(request, Actor.Local(), CancellationToken.None);
    }

    private sealed class StoppedClock(DateTimeOffset now) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => now;
    }
}
