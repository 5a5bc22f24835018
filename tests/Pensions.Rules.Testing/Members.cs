namespace Pensions.Rules.Testing;

/// <summary>
/// Made-up members for the Northern Ireland redundancy calculation. A seed always gives the same people.
/// </summary>
internal static class Members
{
    public const string Calculation = "hsc-ni/compulsory-early-retirement";

    /// <summary>Example D of the guidance, whose employer cost is £48,510.60.</summary>
    public const string ExampleD = """
        {"section":"1995","normalPensionAge":60,"retirementDate":"2015-07-01","dateOfBirth":"1964-06-01","pension":5794,"lumpSum":17382,"protectedPension":794,"protectedLumpSum":2382,"piFactor":1.1}
        """;

    private const int AgeIn2008Section = 65;

    private static readonly int[] NormalPensionAges = [55, 60, AgeIn2008Section];

    /// <summary>Both sections, all ages from 50 to normal pension age, and references in no order.</summary>
    public static string WriteCsv(string path, int count, int seed = 1)
    {
        var random = new Random(seed);
        var references = Enumerable.Range(0, count).ToArray();
        random.Shuffle(references);

        using var file = new StreamWriter(path);
        file.WriteLine("reference,section,normalPensionAge,dateOfBirth,retirementDate,pension,lumpSum");
        foreach (var reference in references)
        {
            file.WriteLine(Row(reference, random));
        }

        return path;
    }

    private static string Row(int reference, Random random)
    {
        var normalPensionAge = NormalPensionAges[random.Next(NormalPensionAges.Length)];
        var isIn2008Section = normalPensionAge == AgeIn2008Section;
        var retired = new LocalDate(2015, 4, 1).PlusDays(random.Next(340));
        var pension = random.Next(100_000, 6_000_000) / 100m;

        var youngestInMonths = isIn2008Section ? (55 * 12) + 1 : (50 * 12) + 1;
        var ageInMonths = random.Next(youngestInMonths, (normalPensionAge * 12) - 1);
        var born = retired.PlusMonths(-ageInMonths).PlusDays(-random.Next(25));

        var sectionAndAge = isIn2008Section ? "2008," : $"1995,{normalPensionAge}";
        var lumpSum = isIn2008Section ? "" : Pounds(3 * pension);
        return $"M{reference:D7},{sectionAndAge},{born.Iso()},{retired.Iso()},{Pounds(pension)},{lumpSum}";
    }

    private static string Pounds(decimal amount) => amount.ToString("F2", CultureInfo.InvariantCulture);
}
