namespace Pensions.Rules.Tests;

public class ResolutionTests
{
    private const string Set = "made/up";

    private static readonly string[] Items = ["a", "b", "c"];

    [Fact]
    public void Each_constant_resolves_on_its_own_as_a_naive_model_says() =>
        Assert.All(Enumerable.Range(0, 200), seed => CompareWithModel(RandomHistory(new Random(seed))));

    /// <summary>
    /// The model walks through the days, and on each lets that day's releases have their say in turn.
    /// </summary>
    private static void CompareWithModel(List<Issue> history)
    {
        var catalogue = new Catalogue(history.ConvertAll(ReleaseOf));
        var inForce = Items.ToDictionary(item => item, _ => (int?)null);
        for (var day = new LocalDate(2019, 12, 31); day.Day != 8; day = day.PlusDays(1))
        {
            foreach (var change in history.Where(issue => issue.From == day).SelectMany(issue => issue.Changes))
            {
                inForce[change.Item] = change.Value;
            }

            var resolved = Items.ToDictionary(
                item => item,
                item => (int?)catalogue.Factor(Set, item, day).Constant?.Value.Number
            );
            Assert.Equal(inForce, resolved);
        }
    }

    /// <summary>Each issue gives its own number to the constants that it supplies.</summary>
    private static List<Issue> RandomHistory(Random random)
    {
        var history = new List<Issue>();
        var count = random.Next(1, 12);
        for (var number = 0; number < count; number++)
        {
            var from = new LocalDate(2020, 1, 1 + random.Next(6));
            var touched = Items.Where(_ => random.Next(2) == 0);
            history.Add(
                new Issue(from, [.. touched.Select(item => new Change(item, random.Next(5) == 0 ? null : number))])
            );
        }

        return history;
    }

    private static Release ReleaseOf(Issue issue)
    {
        var supplied = issue.Changes.Where(change => change.Value is not null);
        var withdrawn = issue.Changes.Where(change => change.Value is null);
        var content = new FactorIssue(Set, issue.From)
        {
            Constants = [.. supplied.Select(change => new Constant(change.Item, new Value(change.Value!.Value)))],
            Withdraws = [.. withdrawn.Select(change => change.Item)],
        };
        return Release.Of(content);
    }

    private sealed record Issue(LocalDate From, List<Change> Changes);

    /// <param name="Value">Null withdraws the constant.</param>
    private sealed record Change(string Item, int? Value);
}
