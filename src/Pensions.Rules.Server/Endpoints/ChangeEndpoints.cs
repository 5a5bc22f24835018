using System.ComponentModel;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Who changed what. A calling service polls this to learn of new factors.</summary>
internal static class ChangeEndpoints
{
    public static void MapChanges(this RouteGroupBuilder v1) =>
        v1.For(Policies.AnyRole)
            .MapGet("/changes", ListAsync)
            .As("listChanges", "List changes, oldest first. A caller sees only those to what is in force.");

    private static async Task<Ok<ChangeLog>> ListAsync(
        [FromQuery, Description("The 'position' of the last answer, to get only what is new.")] long? after,
        [FromQuery, Description("The first day or time.")] TimeParameter? from,
        [FromQuery, Description("The last.")] TimeParameter? to,
        [FromQuery, Description("A person, a key or an operating-system user.")] string? actor,
        [FromQuery, ChangeKindName, Description("A kind of change. It may be repeated.")] string[] kind,
        [FromQuery, Description("Changes in an answer: 1,000 by default and at most.")] int? limit,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var query = new ChangeLogQuery
        {
            After = after is { } position ? new LedgerPosition(position) : null,
            From = from?.Time,
            To = to?.Time,
            Actor = actor,
            Kinds = [.. kind.Select(EnumNames.Parse<LoggedChangeKind>).OfType<LoggedChangeKind>()],
            Limit = limit ?? RequestLimits.LargestPage,
            Reader = user.Caller(),
        };
        return TypedResults.Ok(await audit.ListChangesAsync(query, cancellationToken));
    }
}
