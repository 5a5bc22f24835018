using Pensions.Rules.Application.Batches;
using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Tests.Erasure;

public sealed class SqliteBatchErasureTests() : BatchErasureSuite(postgres: false);

public sealed class PostgresBatchErasureTests() : BatchErasureSuite(postgres: true);

/// <summary>Batches that have finished.</summary>
public abstract class BatchErasureSuite(bool postgres) : JobErasureSuite(postgres)
{
    [SkippableTheory]
    [InlineData(OutputFormat.Csv)]
    [InlineData(OutputFormat.Excel)]
    [InlineData(OutputFormat.JsonLines)]
    public async Task A_batch_loses_the_member_s_rows_and_reports_as_if_it_had_never_had_them(OutputFormat format)
    {
        string[] others =
        [
            LumpSums.Sound("=K-1"),
            LumpSums.Doubtful("K-2"),
            LumpSums.Sound(Member + "-B", debit: "none"),
        ];
        string[] own =
        [
            LumpSums.Doubtful(Member),
            LumpSums.Sound(Member, debit: "none"),
            "Smith," + LumpSums.Sound(Member),
        ];
        var job = await RunAsync(BatchOf(FileOf(LumpSums.Csv([own[0], .. others, own[1], own[2]])), format));
        var without = await ReportAsync<BatchReport>(await RunAsync(BatchOf(FileOf(LumpSums.Csv(others)), format)));
        var before = await RowsAsync(job);

        var erasure = await EraseAsync(Member);

        var report = await ReportAsync<BatchReport>(job);
        Assert.Equal(3, erasure.RowsRemoved);
        Assert.Equal(1, erasure.JobsEdited);
        Assert.Equal(before[..^6].Concat(before[^5..^2]), await RowsAsync(job));
        Assert.Equal(without.Totals, report.Totals);
        Assert.Equal(without.Outcomes, report.Outcomes);
        Assert.Equal(without.Recorded, report.Recorded);
        Assert.Equal(without.FactorChecks, report.FactorChecks);
        Assert.Equal(["K-2"], report.Checks.Select(row => row.Reference));
        Assert.Equal([Member + "-B"], report.Failed.Select(row => row.Reference));
        Assert.False(Scratch.Holds("Smith"));
        Assert.False(Scratch.Holds(Member + ","));
    }

    [SkippableFact]
    public async Task A_line_that_is_not_JSON_does_not_outlive_the_erasure()
    {
        var cases = FileOf($"{Commutation.Case("K-1")}\n{Commutation.Case(Member)[..^5]}\n", "cases.jsonl");
        var job = await RunAsync(new BatchJob(Commutation.Calculation, cases, OutputFormat.JsonLines));
        Assert.True(Scratch.Holds(Member));

        await EraseAsync(Member);

        Assert.False(Scratch.Holds(Member));
        (await RowsAsync(job))[0].Has("K-1", "513.82");
    }

    [SkippableTheory]
    [InlineData("QQ123456", "QQ 12 34 56 C,1945-09-08,2024-09-09,bad", false)]
    [InlineData("QQ123456", "QQ 12 34 56 C,1945-09-08,2024-09-09,bad", true)]
    [InlineData("52000", "OK-3,1945-09-08,52000,", false)]
    [InlineData("52000", "OK-3,1945-09-08,52000,", true)]
    public async Task Another_member_s_invalid_row_stays(string erased, string row, bool isQueued)
    {
        var cases = FileOf($"reference,dateOfBirth,commutationDate,lumpSum\n{erased},1945-09-08,2024-09-09,1\n{row}\n");
        var request = new BatchJob(Commutation.Calculation, cases, OutputFormat.Csv);
        var job = isQueued ? await SubmitAsync(request) : await RunAsync(request);

        var erasure = await EraseAsync(erased);
        await Service.Jobs.RunNextAsync();

        var report = await ReportAsync<BatchReport>(job);
        Assert.Equal(1, erasure.RowsRemoved);
        Assert.Equal(row.Split(',')[0], Assert.Single(report.Failed).Reference);
        report.Warnings[^1].Has("An erasure");
    }

    [SkippableTheory]
    [InlineData($"after_{Member}_left.csv")]
    [InlineData($"quote{Member}.csv")]
    [InlineData($"{Member}v2.csv")]
    public async Task A_reference_in_a_file_s_name_takes_only_the_name(string name)
    {
        var job = await RunAsync(BatchOf(FileOf(LumpSums.Csv(LumpSums.Sound("K-1")), name)));
        var before = await RowsAsync(job);

        await EraseAsync(Member);

        Assert.Equal(before, await RowsAsync(job));
        Assert.False(Scratch.Holds(Member));
    }

    [SkippableFact]
    public async Task A_reference_that_is_someone_s_lump_sum_takes_no_row()
    {
        var job = await RunAsync(BatchOf(FileOf(LumpSums.Csv(LumpSums.Doubtful("K-1")))));
        var before = await RowsAsync(job);

        var erasure = await EraseAsync("30000");

        Assert.Empty(erasure.Erased);
        Assert.Equal(before, await RowsAsync(job));
    }

    [SkippableFact]
    public async Task A_row_goes_with_its_record_when_the_reference_was_corrected()
    {
        var job = await RunAsync(BatchOf(FileOf(LumpSums.Csv(LumpSums.Sound(Member), LumpSums.Sound("K-1")))));
        var before = await RowsAsync(job);
        Scratch.Json("audit", "recalculate", before[1].Split(',')[1], "--input", "reference=RIGHT-1");

        await EraseAsync(Member);
        Assert.Equal(before, await RowsAsync(job));

        await EraseAsync("RIGHT-1");
        Assert.Equal(before.Where((_, index) => index != 1), await RowsAsync(job));
        Assert.False(Scratch.Holds(Member));
    }

    [SkippableFact]
    public async Task A_retried_request_is_still_known_by_its_file()
    {
        var cases = LumpSums.Csv(LumpSums.Sound(Member), LumpSums.Sound("K-1"));
        var job = await RunAsync(BatchOf(FileOf(cases)) with { IdempotencyKey = "k" });
        await EraseAsync(Member);

        var again = await SubmitAsync(BatchOf(FileOf(cases)) with { IdempotencyKey = "k" });

        Assert.Equal(job, again);
        await Assert.ThrowsAsync<PensionsException>(() =>
            SubmitAsync(BatchOf(FileOf(cases + "\n")) with { IdempotencyKey = "k" })
        );
    }

    [SkippableFact]
    public async Task What_a_cancelled_batch_left_in_free_space_goes_too()
    {
        var job = await SubmitAsync(BatchOf(FileOf(LumpSums.Csv(LumpSums.Sound(Member)))));
        await Service.Jobs.CancelAsync(job, Service.Actor);
        Assert.True(Scratch.Holds(Member));

        await EraseAsync(Member);

        Assert.False(Scratch.Holds(Member));
    }
}
