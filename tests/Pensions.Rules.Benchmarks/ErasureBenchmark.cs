using Pensions.Rules.Application.Audit;
using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Benchmarks;

/// <summary>Thirty references against one, in turn, on a store whose records all came from one stored batch.</summary>
internal static class ErasureBenchmark
{
    private const int Records = 100_000;
    private const int Rounds = 3;
    private const int Many = 30;

    public static async Task RunAsync()
    {
        using var scratch = new Scratch();
        using var pensions = PensionsService.Open(scratch.Store);
        await using var cases = File.OpenRead(Members.WriteCsv(scratch.At("cases.csv"), Records));
        var batch = new BatchJob(Members.Calculation, new ArrivingFile("cases.csv", cases), OutputFormat.Csv);
        await pensions.Jobs.SubmitAsync(batch, pensions.Actor);
        await pensions.Jobs.RunNextAsync();

        // The first erasure also takes the batch's input, which later ones then need not read.
        await SecondsToEraseAsync(pensions, first: 0, count: 1);
        List<double> ofOne = [];
        List<double> ofMany = [];
        for (var round = 1; round <= Rounds; round++)
        {
            ofOne.Add(await SecondsToEraseAsync(pensions, first: round * 100, count: 1));
            ofMany.Add(await SecondsToEraseAsync(pensions, first: (round * 100) + 1, Many));
        }

        var one = Scoreboard.Median(ofOne);
        var many = Scoreboard.Median(ofMany);
        Scoreboard.AtMost(
            "Erasing thirty references: times the time of one",
            many / one,
            1.5,
            $"{many:F2} s against {one:F2} s"
        );
    }

    private static async Task<double> SecondsToEraseAsync(PensionsService pensions, int first, int count)
    {
        var request = new EraseRequest("Asked")
        {
            References = [.. Enumerable.Range(first, count).Select(number => $"M{number:D7}")],
        };
        var clock = Stopwatch.StartNew();
        var report = await pensions.Audit.EraseAsync(request, pensions.Actor);
        var seconds = clock.Elapsed.TotalSeconds;
        Scoreboard.Require(report.Complete, "the erasure finishes");
        Scoreboard.Require(report.Erased.Count == count, "each reference takes one record");
        Scoreboard.Require(report.RowsRemoved == count, "each reference takes one row of the batch");
        return seconds;
    }
}
