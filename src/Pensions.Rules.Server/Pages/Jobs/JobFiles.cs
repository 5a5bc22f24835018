using Pensions.Rules.Server.Endpoints;

namespace Pensions.Rules.Server.Pages.Jobs;

/// <summary>The downloads on a job's page.</summary>
internal static class JobFiles
{
    public static void MapJobFiles(this RouteGroupBuilder site)
    {
        site.MapGet("/jobs/{id}/results", GetResultsAsync).RequireAuthorization(Policies.AnyRole);
        site.MapGet("/jobs/{id}/failed", GetFailedRowsAsync).RequireAuthorization(Policies.Caller);
        site.MapGet("/jobs/{id}/sheets", JobEndpoints.GetSheetsAsync).RequireAuthorization(Policies.Caller);
    }

    private static async Task<ForExcel> GetResultsAsync(string id, HttpContext http, IJobService jobs)
    {
        var job = new JobId(id);
        var results = await jobs.OpenResultsAsync(job, http.User.Actor(), http.RequestAborted);
        return new ForExcel(Downloads.JobResults(job, results));
    }

    private static async Task<ForExcel> GetFailedRowsAsync(string id, HttpContext http, IJobService jobs)
    {
        var job = new JobId(id);
        var rows = await jobs.OpenFailedRowsAsync(job, http.User.Actor(), http.RequestAborted);
        return new ForExcel(Downloads.FailedRows(job, rows));
    }
}
