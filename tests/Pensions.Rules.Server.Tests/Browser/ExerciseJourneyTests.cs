using System.IO.Compression;
using ClosedXML.Excel;
using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>The cost of releasing staff on each of three dates, from the upload to the papers.</summary>
public sealed class ExerciseJourneyTests : Journey
{
    /// <summary>The first is Example A of the guidance, which costs £37,665.00 on 1 July 2015.</summary>
    private const string Cases = $"""
        reference,Name,Department,dateOfBirth,pension,lumpSum
        {MarkedReference},<em>First,<em>Estates,01/06/1963,5000,15000
        YOUNG,Second,Wards,01/08/1965,5000,15000
        DOUBT,Third,Wards,01/06/1963,5000,150000
        BAD,Fourth,Wards,31/06/1963,"£5,000",15000

        """;

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task The_whole_exercise_is_done_on_one_page(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");

        await StartAsync(clerk, Scratch.Write("staff.csv", Cases));

        await clerk.SeeAsync(
            "exercise-done",
            "staff.csv",
            "8 of 12 cases have a figure",
            "£37,665.00",
            "will be removed after"
        );
        await clerk.SeeAsync(
            "exercise-done",
            "Cases with no figure",
            "Cases to check",
            "leave out 3 cases that failed"
        );
        using var results = new XLWorkbook(await clerk.DownloadAsync("Download the results"));
        Assert.Contains(results.Worksheet("Summary").Shown(), row =>
            row.Contains("1 July 2015|<em>Estates|1|1|£37,665.00")
        );
        await using var sheets = await ZipFile.OpenReadAsync(
            await clerk.DownloadAsync("Download a sheet for each case")
        );
        Assert.Equal(9, sheets.Entries.Count);
    }

    [SkippableFact]
    public async Task The_failed_rows_are_corrected_and_sent_alone()
    {
        await using var clerk = await SignInAsync(Desktop, "clerk", "caller");
        await StartAsync(clerk, Scratch.Write("staff.csv", Cases));
        await clerk.SeeAsync("exercise-done", "Rows that failed");
        var failed = await File.ReadAllTextAsync(await clerk.DownloadAsync("Download the failed rows"));

        await StartAsync(clerk, Scratch.Write("mended.csv", failed.Replace("31/06", "01/06")));

        await clerk.SeeAsync("exercise-mended", "3 of 3 cases have a figure", "£37,665.00");
        await clerk.PressAsync("Batch");
        await clerk.SeeAsync("exercise-list", "mended.csv", "staff.csv");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_old_batch_still_gives_its_recorded_results(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await StartAsync(clerk, Scratch.Write("staff.csv", Cases));
        await clerk.SeeAsync("exercise-done", "Finished");
        Scratch.AgeJobs();
        await Service.Part<IJobService>().RemoveOldAsync();

        await clerk.PressAsync("Batch");
        await clerk.PressAsync("staff.csv");

        await clerk.SeeAsync("exercise-old", "8 of 12 cases have a figure", "and have gone");
        using var results = new XLWorkbook(await clerk.DownloadAsync("Download the results"));
        results.Worksheet("Inputs and results").Shown()[1].Has(MarkedReference, "£37,665.00");
    }

    [SkippableFact]
    public async Task Back_does_not_leave_the_file_ready_to_send_without_its_options()
    {
        await using var clerk = await SignInAsync(Desktop, "clerk", "caller");
        await StartAsync(clerk, Scratch.Write("staff.csv", Cases));
        await clerk.SeeAsync("exercise-done", "Finished");

        await clerk.Page.GoBackAsync();
        await clerk.PressAsync("Start the batch");

        await clerk.SeeAsync("exercise-back", "Choose a file of cases.");
    }

    [SkippableFact]
    public async Task A_template_needs_its_calculation_to_be_chosen()
    {
        await using var clerk = await SignInAsync(Desktop, "clerk", "caller");
        await clerk.PressAsync("Batch");

        await clerk.PressAsync("Download for Excel");

        await clerk.SeeAsync("exercise-unchosen", "Choose the calculation.");
    }

    private static async Task StartAsync(Visitor clerk, string cases)
    {
        await clerk.PressAsync("Batch");
        await clerk.Field("calculation").SelectOptionAsync(Members.Calculation);
        await clerk.UploadAsync("cases", cases);
        await clerk.TypeAsync("inputs", "Section = 1995; Normal pension age = 60");
        await clerk.TypeAsync("vary-values", "1/7/2015; 1/10/2015; 1 January 2016");
        await clerk.TypeAsync("keep", "Name");
        await clerk.TypeAsync("group-by", "Department");
        await clerk.SeeAsync("exercise-form", "Compare dates");
        await clerk.PressAsync("Start the batch");
    }
}
