namespace Pensions.Rules.Testing;

/// <summary>A bundled set whose two issues are second hand. Its own files stand in for GAD's.</summary>
internal static class SecondHand
{
    /// <summary>The name of the set, and of the calculation that reads it.</summary>
    public const string Set = "nhs-ew-2015/early-late-retirement";

    public const string FirstIssue = "2024-02-01";
    public const string SecondIssue = "2026-12-01";
    public const string Check = "factors-unconfirmed";

    /// <summary>The last day that the first issue governs.</summary>
    public const string InFirstIssue = "2026-11-30";

    public static readonly string[] Tables = ["ERF1", "LRF1", "LRF2"];

    public static string FileOf(string table) => Repository.At("factor-sets", Set, FirstIssue, table + ".csv");

    /// <summary>The arguments that import the first issue's tables with no mark.</summary>
    public static string[] FromSource(string[] tables, string from = FirstIssue) =>
        [.. tables.Select(FileOf), "--set", Set, "--effective-from", from];

    /// <summary>The arguments that import the first ERF1 with no mark, and a made-up 0.664 in place of 0.665.</summary>
    public static string[] DifferingTable(this Scratch scratch)
    {
        var table = File.ReadAllText(FileOf("ERF1")).Replace("0.665", "0.664", StringComparison.Ordinal);
        return [scratch.Write("ERF1.csv", table), "--set", Set, "--effective-from", FirstIssue];
    }

    /// <summary>Confirms the whole of the first issue, and gives the id of the release that does.</summary>
    public static string Confirm(this Scratch scratch) => scratch.Release(FromSource(Tables));

    /// <summary>The id of the bundled first issue.</summary>
    public static string Copy(this Scratch scratch)
    {
        var releases = scratch.Json("release", "list").Get("releases").EnumerateArray();
        var copies = releases.Where(release => release.Text("name") == Set && release.IsTrue("unconfirmed"));
        return copies.First(release => release.Text("effectiveFrom") == FirstIssue).Text("id")!;
    }

    /// <summary>It reads only ERF1. On the usual date, that is 0.665 at 8 years and 7 months.</summary>
    public static JsonElement RetireEarly(this Scratch scratch, string on = InFirstIssue)
    {
        var member = new
        {
            status = "active",
            dateOfBirth = "1968-06-15",
            retirementDate = on,
            pension = 10_000,
        };
        return scratch.Json("calc", Set, scratch.Write("early.json", JsonSerializer.Serialize(member)));
    }

    public static string[] NoticeCodes(this JsonElement result) => result.Each("notices", "code");
}
