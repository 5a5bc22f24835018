using System.ComponentModel;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Reading factors.</summary>
internal static class FactorEndpoints
{
    public static void MapFactors(this RouteGroupBuilder v1)
    {
        var anyone = v1.For(Policies.AnyRole);
        anyone
            .MapGet("/factor-sets/{scheme}/{topic}/tables/{table}", FindAsync)
            .As("getFactors", "Read a table, a cell or a constant. It is 404 where there is no factor.");
    }

    [Quick]
    private static async Task<Results<Ok<FactorReport>, ProblemHttpResult>> FindAsync(
        string scheme,
        string topic,
        string table,
        [FromQuery, Description("The effective date.")] DateParameter on,
        [FromQuery, Description(Descriptions.KnownAt)] TimeParameter? knownAt,
        [FromQuery, Description("The row's key.")] string? row,
        [FromQuery, Description("The column, or the month.")] string? column,
        IFactorService factors,
        CancellationToken cancellationToken
    )
    {
        var request = new FactorRequest($"{scheme}/{topic}", table)
        {
            On = on.Date,
            KnownAt = knownAt?.Time,
            Row = row,
            Column = column,
        };
        var report = await factors.FindAsync(request, cancellationToken);
        return report.IsFound
            ? TypedResults.Ok(report)
            : Problem.Of(StatusCodes.Status404NotFound, report.Notices[0].Message);
    }
}
