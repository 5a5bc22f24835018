using Pensions.Rules.Application.Batches;
using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Tests.Erasure;

public sealed class SqliteOldBatchTests() : OldBatchSuite(postgres: false);

public sealed class PostgresOldBatchTests() : OldBatchSuite(postgres: true);

/// <summary>Batches that are past the days for which their files are kept.</summary>
public abstract class OldBatchSuite(bool postgres) : ExerciseSuite(postgres)
{
    [SkippableTheory]
    [InlineData(OutputFormat.Csv)]
    [InlineData(OutputFormat.Excel)]
    [InlineData(OutputFormat.JsonLines)]
    public async Task Its_recorded_results_are_as_they_were(OutputFormat format)
    {
        var cases = LumpSums.Csv(
            LumpSums.Sound("K-1"),
            LumpSums.Doubtful("K-2"),
            LumpSums.Sound("K-3", on: "2001-01-01")
        );
        var job = await RunAsync(BatchOf(FileOf(cases), format));
        var before = await RowsAsync(job);

        await ExpireAsync();

        Assert.Equal(0, Scratch.Query<long>("SELECT count(*) FROM job_files"));
        Assert.Equal(before, await RowsAsync(job));
    }

    [SkippableFact]
    public async Task Its_scenarios_are_still_apart_and_its_failures_still_counted()
    {
        var job = await RunAsync(Exercise(Staff.Csv(Others)));

        await ExpireAsync();

        var report = await ReportAsync<BatchReport>(job);
        Assert.Equal([2 * 513.82m, 2 * 1027.64m], report.Scenarios!.Select(scenario => scenario.Totals[0].Total));
        Assert.Equal(2, report.Outcomes[Outcome.Invalid]);
        Assert.Equal([3, 3], report.Scenarios!.Select(scenario => scenario.Cases));
    }

    [SkippableFact]
    public async Task Its_failed_rows_and_kept_columns_have_gone()
    {
        var job = await RunAsync(Exercise(WithMember));

        await ExpireAsync();

        var held = Scratch.Query<string>("SELECT request || result FROM jobs") + string.Concat(await RowsAsync(job));
        Assert.DoesNotMatch($"{Staff.Name}|Wards|K-BAD", held);
        await Assert.ThrowsAsync<PensionsException>(() => FailedRowsAsync(job));
    }

    [SkippableFact]
    public async Task A_member_who_is_erased_later_is_in_none_of_its_figures()
    {
        var job = await RunAsync(Exercise(WithMember));
        await ExpireAsync();

        await EraseAsync(Member);

        Assert.Equal(2 * 513.82m, (await ReportAsync<BatchReport>(job)).Scenarios![0].Totals[0].Total);
        string.Concat(await RowsAsync(job)).Lacks(Member);
    }

    [SkippableFact]
    public async Task It_goes_with_its_last_record()
    {
        await RunAsync(Exercise(Staff.Csv(Staff.Row(Member)), name: Staff.Name + ".csv"));
        await ExpireAsync();

        await EraseAsync(Member);

        Assert.False(Scratch.Holds(Staff.Name));
    }

    [SkippableFact]
    public async Task A_batch_that_recorded_nothing_and_any_other_job_go_whole()
    {
        await RunAsync(Exercise(Staff.Csv(Others[1])));
        await RunAsync(new ReplayJob());

        await ExpireAsync();

        Assert.Empty((await Service.Jobs.ListAsync(Service.Actor)).Jobs);
    }

    [SkippableFact]
    public async Task Its_idempotency_key_is_free_again_and_it_is_still_listed()
    {
        await RunAsync(Exercise(Staff.Three, name: "may.csv") with { IdempotencyKey = "monthly" });
        await ExpireAsync();

        await RunAsync(Exercise(WithMember, name: "june.csv") with { IdempotencyKey = "monthly" });

        Assert.Equal(
            ["june.csv", "may.csv"],
            (await Service.Jobs.ListAsync(Service.Actor)).Jobs.Select(job => job.File)
        );
    }

    [SkippableFact]
    public async Task It_gives_no_results_from_records_that_are_not_its_own()
    {
        var job = await RunAsync(Exercise(Staff.Three));
        Record("K-9");
        await ExpireAsync();

        Scratch.Tamper("UPDATE batch_chunks SET records = records + 1");

        var refusal = await Assert.ThrowsAsync<PensionsException>(() => RowsAsync(job));
        refusal.Message.Has("does not agree with the ledger");
    }

    private Task ExpireAsync()
    {
        Scratch.AgeJobs();
        return Service.Jobs.RemoveOldAsync();
    }
}
