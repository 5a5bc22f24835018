using ClosedXML.Excel;
using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Tests.Erasure;

/// <summary>Starts jobs, runs them when a test chooses, and reads what they leave.</summary>
public abstract class JobErasureSuite(bool postgres) : ErasureSuite(postgres)
{
    protected static ArrivingFile FileOf(string text, string name = "cases.csv") =>
        new(name, new MemoryStream(Encoding.UTF8.GetBytes(text)));

    protected static BatchJob BatchOf(ArrivingFile cases, OutputFormat format = OutputFormat.Csv) =>
        new(LumpSums.Calculation, cases, format);

    protected async Task<JobId> SubmitAsync(JobRequest request) =>
        (await Service.Jobs.SubmitAsync(request, Service.Actor)).Id;

    protected async Task<JobId> RunAsync(JobRequest request)
    {
        var id = await SubmitAsync(request);
        await Service.Jobs.RunNextAsync();
        return id;
    }

    protected async Task<T> ReportAsync<T>(JobId id)
    {
        var job = await Service.Jobs.GetAsync(id, Service.Actor);
        Assert.Null(job.Error);
        return Assert.IsType<T>(job.Result);
    }

    /// <summary>The lines of a job's file, or the rows of one sheet of its workbook.</summary>
    protected async Task<string[]> RowsAsync(JobId id, string sheet = "Cases")
    {
        var file = await Service.Jobs.OpenResultsAsync(id, Service.Actor);
        await using var content = file.Content;
        if (file.Format != OutputFormat.Excel)
        {
            using var reader = new StreamReader(content);
            return (await reader.ReadToEndAsync()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        }

        using var book = new XLWorkbook(content);
        return
        [
            .. book.Worksheet(sheet)
                .RowsUsed()
                .Select(row => string.Join(',', row.Cells().Select(cell => cell.GetString()))),
        ];
    }
}
