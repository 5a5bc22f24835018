using Pensions.Rules.Application.Batches;

namespace Pensions.Rules.Tests.Erasure;

public sealed class SqliteExerciseErasureTests() : ExerciseErasureSuite(postgres: false);

public sealed class PostgresExerciseErasureTests() : ExerciseErasureSuite(postgres: true);

public abstract class ExerciseErasureSuite(bool postgres) : ExerciseSuite(postgres)
{
    [SkippableTheory]
    [InlineData(OutputFormat.Csv)]
    [InlineData(OutputFormat.Excel)]
    [InlineData(OutputFormat.JsonLines)]
    public async Task Scenarios_and_groups_become_those_of_the_rows_that_are_left(OutputFormat format)
    {
        var job = await RunAsync(Exercise(WithMember, format));
        var without = await ReportAsync<BatchReport>(await RunAsync(Exercise(Staff.Csv(Others), format)));

        await EraseAsync(Member);

        var report = await ReportAsync<BatchReport>(job);
        Assert.Equal(PensionsJson.Indented(without.Scenarios), PensionsJson.Indented(report.Scenarios));
        Assert.Equal(PensionsJson.Indented(without.Groups), PensionsJson.Indented(report.Groups));
        Assert.Empty(report.WithoutFigure);
        Assert.False(Scratch.Holds(Staff.Name));
    }

    [SkippableTheory]
    [InlineData("Cases", "reference K-1 K-1 K-BAD K-BAD K-2 K-2")]
    [InlineData("Inputs and results", "Reference K-1 K-1 K-BAD K-BAD K-2 K-2")]
    [InlineData("Needs attention", "Reference K-BAD K-BAD")]
    public async Task Every_sheet_of_a_workbook_loses_the_member(string sheet, string references)
    {
        var job = await RunAsync(Exercise(WithMember, OutputFormat.Excel));

        await EraseAsync(Member);

        Assert.Equal(references.Split(' '), (await RowsAsync(job, sheet)).Select(row => row.Split(',')[0]));
    }

    [SkippableFact]
    public async Task A_workbook_s_summary_gives_nothing_of_the_member_away()
    {
        var job = await RunAsync(Exercise(WithMember, OutputFormat.Excel, name: Member + ".csv"));

        await EraseAsync(Member);

        var summary = string.Join('\n', await RowsAsync(job, "Summary"));
        summary.Has("4 of 6 cases have a figure", "All,3,2,", "from the file cases.csv");
        summary.Lacks("Alone");
    }

    [SkippableFact]
    public async Task The_failed_rows_of_others_can_still_be_corrected()
    {
        var job = await RunAsync(Exercise(WithMember));

        await EraseAsync(Member);

        Assert.Equal(Staff.Csv(Others[1]), await FailedRowsAsync(job));
    }

    [SkippableFact]
    public async Task A_queued_exercise_keeps_the_scenarios_and_names_of_the_rest()
    {
        var without = await ReportAsync<BatchReport>(await RunAsync(Exercise(Staff.Csv(Others))));
        var job = await SubmitAsync(Exercise(WithMember) with { OncePerFile = true });

        await EraseAsync(Member);
        await Service.Jobs.RunNextAsync();

        Assert.Equal(
            PensionsJson.Indented(without.Groups),
            PensionsJson.Indented((await ReportAsync<BatchReport>(job)).Groups)
        );
        (await RowsAsync(job))[1].Has(",5000,Other,Estates");
        Assert.False(Scratch.Holds(Staff.Name));
    }

    [SkippableFact]
    public async Task A_file_that_is_sent_again_does_not_bring_an_erased_member_s_results_back()
    {
        var cases = Staff.Csv(Staff.Row(Member), Others[0]);
        await RunAsync(Exercise(cases) with { OncePerFile = true });
        await EraseAsync(Member);

        var again = await RunAsync(Exercise(cases) with { OncePerFile = true });

        string.Join('\n', await RowsAsync(again)).Lacks(Member);
    }
}
