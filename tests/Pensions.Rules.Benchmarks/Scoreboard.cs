namespace Pensions.Rules.Benchmarks;

internal static class Scoreboard
{
    private static readonly List<(string Line, bool Met)> Rows = [];

    public static void AtLeast(string measure, double value, double target, string detail) =>
        Add(measure, value, $"at least {target}", value >= target, detail);

    public static void AtMost(string measure, double value, double target, string detail) =>
        Add(measure, value, $"at most {target}", value <= target, detail);

    public static void Note(string measure, double value, string detail = "") => Add(measure, value, "", true, detail);

    /// <summary>A speed means nothing unless both sides gave the same answer.</summary>
    public static void Require(bool holds, string what)
    {
        if (!holds)
        {
            throw new InvalidOperationException("This should hold, but does not: " + what);
        }
    }

    public static double Median(IReadOnlyCollection<double> values) => Percentile(values, 0.5);

    public static double Percentile(IReadOnlyCollection<double> values, double share) =>
        values.Order().ElementAt((int)(values.Count * share));

    public static int Print()
    {
        Console.WriteLine("\n| Measure | Result | Target | From |\n|---|---|---|---|");
        Rows.ForEach(row => Console.WriteLine(row.Line));
        return Rows.TrueForAll(row => row.Met) ? 0 : 1;
    }

    private static void Add(string measure, double value, string target, bool met, string detail)
    {
        Rows.Add(($"| {measure} | {value:#,0.##} | {target}{(met ? "" : " (MISSED)")} | {detail} |", met));
        Console.Error.WriteLine(Rows[^1].Line);
    }
}
