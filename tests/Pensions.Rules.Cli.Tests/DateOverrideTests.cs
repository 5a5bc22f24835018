namespace Pensions.Rules.Cli.Tests;

/// <summary>What a result says when the caller gives its effective date.</summary>
public sealed class DateOverrideTests : IDisposable
{
    private const string Case = """{ "dateOfBirth": "1945-01-01", "commutationDate": "2024-01-01", "lumpSum": 5000 }""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_overridden_date_gets_a_notice() =>
        Assert.Contains("effective-date-overridden", CodesOf(Calculate("--effective-date", "2020-01-01")));

    [Fact]
    public void The_case_s_own_date_gets_none() =>
        Assert.DoesNotContain("effective-date-overridden", CodesOf(Calculate()));

    [Theory]
    [InlineData("2020-01-01")]
    [InlineData("2025-01-01")]
    public void Factors_that_are_due_for_review_on_the_case_s_own_date_get_one_check(string effectiveDate)
    {
        var id = Calculate("--effective-date", effectiveDate).Text("id")!;

        var notices = scratch.Json("audit", "show", id).Items("notices");

        var review = Assert.Single(notices, notice => notice.Text("code") == "factors-may-be-superseded");
        Assert.Equal("check", review.Text("level"));
    }

    private static string[] CodesOf(JsonElement result) => result.Each("notices", "code");

    private JsonElement Calculate(params string[] more) =>
        scratch.Json(["calc", Commutation.Calculation, scratch.Write("case.json", Case), .. more]);
}
