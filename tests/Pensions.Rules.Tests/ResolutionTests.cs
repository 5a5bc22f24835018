namespace Pensions.Rules.Tests;

public class ResolutionTests
{
    [Fact]
    public void Each_constant_resolves_on_its_own_as_a_naive_model_says()
    {
        string[] items = ["a", "b", "c"];
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var history = Enumerable
                .Range(0, random.Next(1, 12))
                .Select(n =>
                    (
                        From: new LocalDate(2020, 1, 1 + random.Next(6)),
                        Says: items
                            .Where(_ => random.Next(2) == 0)
                            .ToDictionary(item => item, _ => random.Next(5) == 0 ? (int?)null : n)
                    )
                )
                .ToList();
            var catalogue = new Catalogue(
                history.ConvertAll(issue =>
                    Release.Of(
                        new FactorIssue("made/up", issue.From)
                        {
                            Constants =
                            [
                                .. issue
                                    .Says.Where(said => said.Value is not null)
                                    .Select(said => new Constant(said.Key, new Value(said.Value!.Value))),
                            ],
                            Withdraws = [.. issue.Says.Where(said => said.Value is null).Select(said => said.Key)],
                        }
                    )
                )
            );

            // The model walks through the days, and on each lets that day's releases have their say in turn.
            var inForce = items.ToDictionary(item => item, _ => (int?)null);
            for (var day = new LocalDate(2019, 12, 31); day.Day != 8; day = day.PlusDays(1))
            {
                foreach (var said in history.Where(issue => issue.From == day).SelectMany(issue => issue.Says))
                    inForce[said.Key] = said.Value;
                Assert.Equal(
                    inForce,
                    items.ToDictionary(
                        item => item,
                        item => (int?)catalogue.Factor("made/up", item, day).Constant?.Value.Number
                    )
                );
            }
        }
    }
}
