using Pensions.Rules.Server.Api;

namespace Pensions.Rules.Server.Routing;

/// <summary>A query parameter, or a field of a multipart body.</summary>
/// <param name="Type">text, date, time, integer, boolean, list or file; or the choices, joined by |.</param>
internal sealed record Parameter(string Name, string Type, string Description, bool Required = false);

/// <summary>
/// One route: who may use it, what it takes and what it gives. The gate enforces this, and the OpenAPI document is
/// written from it, so the two cannot drift apart.
/// </summary>
/// <param name="Roles">Any one of them will do. Null if it needs no identity.</param>
/// <param name="Handle">Gives an <see cref="IResult"/>, or a report to write as JSON.</param>
internal sealed record Route(string Method, string Path, string[]? Roles, Func<Call, Task<object>> Handle)
{
    public static readonly string[] Anyone = Application.Access.Roles.All;

    public static IReadOnlyList<Route> All =>
        field ??= [
            .. CalculationRoutes.All,
            .. JobRoutes.All,
            .. ReleaseRoutes.All,
            .. RecordRoutes.All,
            .. ServiceRoutes.All,
            .. Pages.PageRoutes.All,
        ];

    /// <summary>Its operation id. A page has none.</summary>
    public string? Name { get; init; }

    public string Summary { get; init; } = "";

    public Parameter[] Query { get; init; } = [];

    /// <summary>The type of its JSON body.</summary>
    public Type? Takes { get; init; }

    /// <summary>The fields of its multipart body.</summary>
    public Parameter[] Fields { get; init; } = [];

    /// <summary>Its body is a file of cases.</summary>
    public bool TakesCases { get; init; }

    /// <summary>The type of its JSON answer. With none, it gives a file.</summary>
    public Type? Gives { get; init; }

    public int Status { get; init; } = 200;

    public long MostBytes { get; init; } = Limits.CaseBytes;

    /// <summary>It never holds a thread for long, so it does not queue behind the routes that do.</summary>
    public bool IsQuick { get; init; }

    public bool HonoursIdempotencyKey { get; init; }

    public bool IsPage => Name is null;

    public static Route Api<T>(string name, string request, string[]? roles, string summary, Func<Call, T> handle)
        where T : notnull => Api(name, request, roles, summary, call => Task.FromResult(handle(call)));

    public static Route Api<T>(string name, string request, string[]? roles, string summary, Func<Call, Task<T>> handle)
        where T : notnull =>
        new(request.Split(' ')[0], request.Split(' ')[1], roles, async call => await handle(call).ConfigureAwait(false))
        {
            Name = name,
            Summary = summary,
            Gives = typeof(T).IsAssignableTo(typeof(IResult)) ? null : typeof(T),
        };

    public static Route Api<TBody, T>(
        string name,
        string request,
        string[] roles,
        string summary,
        Func<Call, TBody, T> handle
    )
        where T : notnull =>
        Api(name, request, roles, summary, async call =>
            handle(call, await call.BodyAsync<TBody>().ConfigureAwait(false))
        ) with
        {
            Takes = typeof(TBody),
        };
}
