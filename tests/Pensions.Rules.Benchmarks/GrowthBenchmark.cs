using Pensions.Rules.Application.Audit;

namespace Pensions.Rules.Benchmarks;

/// <summary>What must cost no more in a large store than in a small one.</summary>
internal static class GrowthBenchmark
{
    private const int Small = 10_000;
    private const int Large = 1_000_000;
    private const int CallersRecords = 100;
    private const int Rounds = 201;

    private const int FewAffected = 30_000;
    private const int ManyAffected = 300_000;

    /// <summary>It has a few records, the oldest in the store.</summary>
    private static readonly Actor SmallCaller = Actor.Local("clinic");

    /// <summary>It has all the rest.</summary>
    private static readonly Actor LargeCaller = Actor.Local("payroll");

    public static async Task RunAsync()
    {
        await CompareSearchesAsync();
        CompareCorrections();
    }

    private static async Task CompareSearchesAsync()
    {
        using var smallStore = StoreOf(Small);
        using var largeStore = StoreOf(Large);
        using var small = PensionsService.Open(smallStore.Store);
        using var large = PensionsService.Open(largeStore.Store);
        var everything = new RecordSearch(new RecordCriteria());
        var member = new RecordSearch(new RecordCriteria { Reference = "m0004321" });
        Search[] searches =
        [
            new("Search by reference", member, Owner: null, Finds: 1),
            new("Own list of a caller with 100 records", everything, SmallCaller, CallersRecords),
            new("Own list of a caller with all the rest", everything, LargeCaller, Small),
        ];
        foreach (var search in searches)
        {
            List<double> onSmall = [];
            List<double> onLarge = [];
            for (var round = 0; round < Rounds; round++)
            {
                onSmall.Add(await MillisecondsAsync(small, search));
                onLarge.Add(await MillisecondsAsync(large, search));
            }

            var smallTime = Scoreboard.Median(onSmall);
            var largeTime = Scoreboard.Median(onLarge);
            var detail = $"{largeTime:F2} ms against {smallTime:F2} ms";
            Scoreboard.AtMost($"{search.Name}: 1,000,000 records against 10,000", largeTime / smallTime, 2, detail);
        }
    }

    private static Scratch StoreOf(int records)
    {
        var scratch = new Scratch();
        RecordBatch(scratch, CallersRecords, SmallCaller);
        RecordBatch(scratch, records, LargeCaller);
        return scratch;
    }

    private static void RecordBatch(Scratch scratch, int cases, Actor caller)
    {
        var file = Members.WriteCsv(scratch.At("cases.csv"), cases);
        scratch.Json("batch", Members.Calculation, file, "--out", scratch.At("results.csv"), "--as", caller.Name);
    }

    private static async Task<double> MillisecondsAsync(PensionsService pensions, Search search)
    {
        var started = Stopwatch.GetTimestamp();
        var page = await pensions.Audit.SearchAsync(search.Wanted, search.Owner);
        var elapsed = Stopwatch.GetElapsedTime(started);
        Scoreboard.Require(page.Count == search.Finds, "the search finds its records");
        return elapsed.TotalMilliseconds;
    }

    private static void CompareCorrections()
    {
        foreach (var (few, many) in PeaksOf(FewAffected).Zip(PeaksOf(ManyAffected)))
        {
            var detail = $"{many.Value:F0} MB against {few.Value:F0} MB";
            Scoreboard.AtMost(
                $"{few.Key}: peak memory, 300,000 cases against 30,000",
                many.Value / few.Value,
                1.2,
                detail
            );
        }
    }

    /// <summary>In megabytes, for each command. Every case is affected.</summary>
    private static OrderedDictionary<string, double> PeaksOf(int cases)
    {
        using var scratch = new Scratch();
        var rows = Enumerable
            .Range(0, cases)
            .Select(number => $"M{number:D7},1940-09-08,2019-09-09,{5000 + (number % 9000)}");
        File.WriteAllLines(scratch.At("cases.csv"), rows.Prepend("reference,dateOfBirth,commutationDate,lumpSum"));
        scratch.Json("batch", Commutation.Calculation, scratch.At("cases.csv"), "--out", scratch.At("results.csv"));
        var release = scratch.Release(scratch.Reissue(10));
        var workbook = scratch.At("cases.xlsx");
        return new OrderedDictionary<string, double>
        {
            ["affected"] = Peak("totals.changed", "affected", release),
            ["affected --recalculate --out"] = Peak(
                "recalculated",
                "affected",
                release,
                "--recalculate",
                "--out",
                workbook
            ),
            ["correction --out"] = Peak("recalculated", "correction", release, "--out", workbook),
        };

        double Peak(string count, params string[] command)
        {
            var run = MeasuredCommand.Run(scratch, ["audit", .. command, "--format", "json"]);
            Scoreboard.Require(run.Json.Number(count) == cases, "every case is counted");
            return run.Megabytes;
        }
    }

    private sealed record Search(string Name, RecordSearch Wanted, Actor? Owner, int Finds);
}
