using System.Net.Http.Headers;

namespace Pensions.Rules.Server.Tests;

/// <summary>What a batch that is run as a job keeps of its cases.</summary>
public sealed class BatchJobTests
{
    private const string Start = "POST /v1/batches?calculation=" + LumpSums.Calculation;

    [Fact]
    public async Task The_job_s_result_lists_the_doubtful_cases()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        var cases = LumpSums.Csv(LumpSums.Sound("A"), LumpSums.Doubtful("B"));

        var report = await client.JobAsync(Start, Client.Text(cases, "text/csv"));

        Assert.Equal(1, report.Number("casesWithChecks"));
        Assert.Equal(["B"], report.Each("checks", "reference"));
    }

    [Fact]
    public async Task Erasure_finds_an_invalid_row_by_the_reference_that_its_format_shows()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        var cases = LumpSums.Csv(LumpSums.Sound("12345", debit: "none"));
        var path = service.Scratch.Sheet("cases.xlsx", cases, sheet =>
            sheet.Cell("A2").Style.NumberFormat.Format = "\"SD\"0"
        );
        var workbook = new ByteArrayContent(await File.ReadAllBytesAsync(path));
        workbook.Headers.ContentType = new MediaTypeHeaderValue("application/octet-stream");
        var job = await client.StartJobAsync(Start, workbook);
        await client.UntilFinishedAsync(job);
        service.Scratch.Calculate("SD12345");

        service.Scratch.Json("audit", "erase", "--reference", "SD12345", "--reason", "Asked for", "--as", "officer");

        var left = await client.JsonAsync("GET /v1/jobs/" + job);
        Assert.Empty(left.Items("result.failed"));
    }
}
