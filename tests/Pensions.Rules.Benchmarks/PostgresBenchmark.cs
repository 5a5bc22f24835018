using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Benchmarks;

/// <summary>
/// Recorded calculations on PostgreSQL, against bare inserts of the same rows in the same commit groups, with no lock
/// and no hashing.
/// </summary>
internal static class PostgresBenchmark
{
    private const int Callers = 64;
    private const int EachCaller = 1500;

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
        using var workspace = Workspace.Open(scratch.Store);
        using var other = Workspace.Open(scratch.NewDatabase());
        var calculator = new Calculator(workspace);
        var actor = Actor.Local();

        var clock = Stopwatch.StartNew();
        await Task.WhenAll(Enumerable.Range(0, Callers).Select(_ => Task.Run(() => CallAsync(calculator, actor))));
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
        var bare = other.Database.Read(connection =>
        {
            clock.Restart();
            groups.ForEach(rows => other.Database.Insert(connection, rows));
            return clock.Elapsed.TotalSeconds;
        });
        return (seconds, bare, groups.Count);
    }

    private static async Task CallAsync(Calculator calculator, Actor actor)
    {
        for (var i = 0; i < EachCaller; i++)
        {
            var request = new CalculationRequest(Members.Calculation, CaseInput.FromJson(Members.ExampleD));
            var result = await calculator.CalculateAsync(request, actor, CancellationToken.None);
            Scoreboard.Require(result.Outputs["employerCost"].Number == 48510.60m, "the figure is right");
        }
    }
}
