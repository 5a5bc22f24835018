using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Benchmarks;

/// <summary>Recorded calculations on PostgreSQL, against bare inserts of the same rows in the same commit groups, with no lock and no hashing.</summary>
internal static class PostgresBenchmark
{
    private const int Callers = 64,
        EachCaller = 1500;

    public static async Task RunAsync()
    {
        if (Scratch.PostgresUrl is null)
        {
            await Console.Error.WriteLineAsync("Skipping PostgreSQL: PENSIONS_TEST_POSTGRES is not set.");
            return;
        }

        await MeasureAsync(); // The first time warms the code up.
        var (seconds, bare, groups) = await MeasureAsync();
        const int Count = Callers * EachCaller;
        Scoreboard.AtLeast(
            "PostgreSQL: share of the rate of bare inserts in the same groups",
            bare / seconds,
            0.5,
            $"{Count / seconds:N0} against {Count / bare:N0} a second, {Count / groups} to a commit"
        );
    }

    private static async Task<(double Seconds, double Bare, int Groups)> MeasureAsync()
    {
        using var scratch = new Scratch(Backend.Postgres);
        using Workspace workspace = Workspace.Open(scratch.Store),
            other = Workspace.Open(scratch.NewDatabase());
        var (calculator, actor, clock) = (new Calculator(workspace), Actor.Local(), Stopwatch.StartNew());
        await Task.WhenAll(
            Enumerable
                .Range(0, Callers)
                .Select(_ =>
                    Task.Run(async () =>
                    {
                        for (var i = 0; i < EachCaller; i++)
                            Scoreboard.Require(
                                (
                                    await calculator.CalculateAsync(
                                        new CaseRequest(Members.Calculation, RawCase.Parse(Members.ExampleD, "")),
                                        actor
                                    )
                                )
                                    .Outputs["employerCost"]
                                    .Number == 48510.60m,
                                "the figure is right"
                            );
                    })
                )
        );
        var seconds = clock.Elapsed.TotalSeconds;

        // The entries of one commit share their time.
        var groups = workspace
            .Database.Pages(long.MaxValue)
            .SelectMany(page => page)
            .Where(entry => entry.Subject.IsRecord)
            .GroupBy(entry => entry.At)
            .Select(group => BatchBenchmark.RowsOf([.. group]))
            .ToList();
        Scoreboard.Require(groups.Sum(group => group.Count) == Callers * EachCaller, "every calculation was recorded");
        return (
            seconds,
            other.Database.Read(connection =>
            {
                clock.Restart();
                groups.ForEach(rows => other.Database.Insert(connection, rows));
                return clock.Elapsed.TotalSeconds;
            }),
            groups.Count
        );
    }
}
