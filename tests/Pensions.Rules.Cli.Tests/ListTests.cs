namespace Pensions.Rules.Cli.Tests;

/// <summary>What <c>pensions list</c> says is ready. The store has a made-up calculation whose table is not loaded.</summary>
public sealed class ListTests : IDisposable
{
    private const string Name = "test/main";
    private const string WhatToLoad = "Load table T into test/factors. A case that needs it gets no figure until then.";

    private readonly Scratch scratch = new();

    public ListTests()
    {
        var optional = """ "optionalTables": { "T": { "key": "whole" } } """;
        scratch.Release(scratch.Workflow(optional, """{ "let": "x", "table": "f.T", "row": "1" }"""));
    }

    [Fact]
    public void The_state_follows_the_name_and_the_title() => Assert.Equal("test/main Test missing", Row());

    [Fact]
    public void Loading_the_table_makes_it_current()
    {
        scratch.Release(scratch.Table("Age,Factor\n1,0.5\n2,0.4\n"));

        Assert.Equal("test/main Test current", Row());
    }

    [Theory]
    [InlineData("2020-01-01", "test/main Test SUSPENDED from 1 January 2020")]
    [InlineData("2190-01-01", "test/main Test SUSPENDED from 1 January 2190 missing")]
    public void A_suspension_takes_the_place_of_the_state_once_it_has_begun(string from, string row)
    {
        scratch.Json("suspend", Name, "--from", from, "--reason", "Under review");

        Assert.Equal(row, Row());
    }

    [Fact]
    public void A_calculation_that_calls_a_suspended_one_is_named()
    {
        scratch.Json("suspend", "nhs-scotland/final-pay-charge", "--from", "2020-01-01", "--reason", "Under review");

        Text().Unwrapped().Has("Under review. It is called by nhs-scotland/final-pay-control.");
    }

    [Fact]
    public void What_to_load_is_followed_by_who_needs_it() => Text().Unwrapped().Has($"{WhatToLoad} For: {Name}");

    [Fact]
    public void No_line_is_wider_than_the_page() =>
        Assert.All(Text().Split('\n'), line => Assert.InRange(line.Length, 0, 110));

    [Fact]
    public void The_JSON_has_the_country_and_the_readiness_after_the_older_fields()
    {
        var calculation = scratch.Json("list").Items("calculations").Single(each => each.Text("name") == Name);

        var expected = $$"""
            {
              "name": "test/main", "title": "Test", "effectiveFrom": "2020-01-01", "country": "test",
              "readiness": {
                "state": "missing",
                "needs": [
                  {
                    "set": "test/factors", "state": "missing", "tables": ["T"], "constants": [],
                    "message": "{{WhatToLoad}}", "optional": false, "waitingDrafts": []
                  }
                ],
                "obstacles": []
              }
            }
            """;
        Assert.Equal(JsonSerializer.Serialize(JsonElement.Parse(expected)), JsonSerializer.Serialize(calculation));
    }

    public void Dispose() => scratch.Dispose();

    private string Text() => scratch.Run("list").Expect(0).Output;

    private string Row() =>
        Text().Split('\n').First(line => line.StartsWith("  " + Name, StringComparison.Ordinal)).Unwrapped();
}
