using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Listing;

/// <summary>A calculation that gives no figure on the date does not look ready, whatever its factors.</summary>
public sealed class ObstacleTests : ReadinessStore
{
    [Theory]
    [InlineData("2025-06-01", ReadinessState.Missing)]
    [InlineData("2025-06-02", ReadinessState.Current)]
    public async Task A_suspension_counts_from_its_date(string from, ReadinessState state)
    {
        Scratch.Release(Workflow());

        Suspend(Main, from);

        Assert.Equal(state, await StateAsync());
    }

    [Fact]
    public async Task So_does_that_of_a_callee_even_if_the_call_is_caught()
    {
        Scratch.Release(Workflow(Callee));
        Scratch.Release(Workflow(steps: CaughtCall));

        Suspend(Callee, Start);

        var message = "test/callee is suspended for dates from 1 January 2020: Under review.";
        Assert.Equal([new Obstacle(ObstacleKind.Suspended, Callee, message)], (await ReadinessAsync()).Obstacles);
    }

    [Theory]
    [InlineData("2025-06-01", ReadinessState.Current)]
    [InlineData("2025-06-02", ReadinessState.Missing)]
    public async Task Rules_count_from_their_date(string from, ReadinessState state)
    {
        Scratch.Release(Workflow(from: from));

        Assert.Equal(state, await StateAsync());
    }

    [Fact]
    public async Task Nobody_is_told_to_load_factors_for_a_date_before_the_rules()
    {
        Scratch.Release(Workflow(fields: MayLackT, steps: ReadT, from: "2030-01-01"));

        Assert.Empty((await ReadinessAsync()).Needs);
    }

    [Fact]
    public async Task A_callee_whose_rules_start_later_is_named()
    {
        Scratch.Release(Workflow(Callee, from: "2030-01-01"));
        Scratch.Release(Workflow(steps: Call));

        var obstacle = Assert.Single((await ReadinessAsync()).Obstacles);

        Assert.Equal("The rules for test/callee start on 1 January 2030.", obstacle.Message);
    }
}
