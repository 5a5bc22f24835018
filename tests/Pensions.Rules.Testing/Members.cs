namespace Pensions.Rules.Testing;

/// <summary>Made-up members for the Northern Ireland redundancy calculation. The same seed gives the same people.</summary>
internal static class Members
{
    public const string Calculation = "hsc-ni/compulsory-early-retirement";

    /// <summary>Example D of the guidance, whose employer cost is £48,510.60.</summary>
    public const string ExampleD = """
        {"section":"1995","normalPensionAge":60,"retirementDate":"2015-07-01","dateOfBirth":"1964-06-01","pension":5794,"lumpSum":17382,"protectedPension":794,"protectedLumpSum":2382,"piFactor":1.1}
        """;

    /// <summary>Both sections, all ages from 50 to normal pension age, and references in no order.</summary>
    public static string WriteCsv(string path, int count, int seed = 1)
    {
        var (random, references) = (new Random(seed), Enumerable.Range(0, count).ToArray());
        random.Shuffle(references);
        using var file = new StreamWriter(path);
        file.WriteLine("reference,section,normalPensionAge,dateOfBirth,retirementDate,pension,lumpSum");
        foreach (var reference in references)
        {
            var (age, retired, pension) = (
                random.Next(3) switch
                {
                    0 => 55,
                    1 => 60,
                    _ => 65,
                },
                new LocalDate(2015, 4, 1).PlusDays(random.Next(340)),
                random.Next(100_000, 6_000_000) / 100m
            );
            var born = retired
                .PlusMonths(-random.Next(age == 65 ? 661 : 601, (age * 12) - 1))
                .PlusDays(-random.Next(25));
            file.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"M{reference:D7},{(age == 65 ? "2008," : $"1995,{age}")},{born.Iso()},{retired.Iso()},{pension:F2},{(age == 65 ? "" : (3 * pension).ToString("F2", CultureInfo.InvariantCulture))}"
                )
            );
        }

        return path;
    }
}
