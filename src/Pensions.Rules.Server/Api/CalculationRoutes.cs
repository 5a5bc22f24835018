using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Server.Hosting;

namespace Pensions.Rules.Server.Api;

internal static class CalculationRoutes
{
    public const string Calculate = "calculate";

    public static readonly Parameter EffectiveDate = new(
        "effectiveDate",
        "date",
        "Decides which releases apply, in place of the case's own date."
    );

    private static readonly Parameter KnownAt = new("knownAt", "time", "Use only what had been approved by then.");

    public static Route[] All =>
        [
            Route.Api("listCalculations", "GET /v1/calculations", Route.Anyone, "List the calculations.", call =>
                Descriptions.List(call.Now)
            ),
            Route.Api(
                "describeCalculation",
                "GET /v1/calculations/{scheme}/{name}",
                Route.Anyone,
                "Describe a calculation, with a JSON Schema of its case.",
                call => Descriptions.Describe(call.Now, call.Name)
            ),
            Route.Api(
                Calculate,
                "POST /v1/calculations/{scheme}/{name}",
                [Roles.Caller],
                "Work a case and record it.",
                CalculateAsync
            ) with
            {
                Query = [EffectiveDate, KnownAt],
                IsQuick = true,
                HonoursIdempotencyKey = true,
            },
            Route.Api(
                "tryCalculation",
                "POST /v1/calculations/{scheme}/{name}/trials",
                [Roles.Manager, Roles.Approver],
                "Try a case on drafts, or run an example. It is recorded as a trial.",
                TryAsync
            ) with
            {
                Takes = typeof(JsonElement),
                Query =
                [
                    EffectiveDate,
                    KnownAt,
                    new("withDraft", "list", "A draft to try."),
                    new("example", "text", "An example to run, in place of a body."),
                ],
            },
            Route.Api(
                "getTemplate",
                "GET /v1/calculations/{scheme}/{name}/template",
                Route.Anyone,
                "Download an empty file for a batch.",
                call => Downloads.Template(call, call.Name, call.Query("format"))
            ) with
            {
                Query = [new("format", "csv|xlsx", "By default, csv.")],
            },
            Route.Api(
                "getFactors",
                "GET /v1/factor-sets/{scheme}/{topic}/tables/{table}",
                Route.Anyone,
                "Read a table, a cell or a constant. It is 404 where there is no factor.",
                Factor
            ) with
            {
                Query =
                [
                    new("on", "date", "The effective date.", Required: true),
                    KnownAt,
                    new("row", "text", "The row's key."),
                    new("column", "text", "The column, or the month."),
                ],
                IsQuick = true,
            },
        ];

    public static async Task<CalculationResult> RunAsync(Call call, CaseRequest request)
    {
        var result = await call
            .Http.RequestServices.GetRequiredService<Calculator>()
            .CalculateAsync(request, call.Actor, call.History)
            .ConfigureAwait(false);
        Telemetry.Count(result);
        return result;
    }

    private static async Task<CalculationResult> CalculateAsync(Call call) =>
        Valid(await RunAsync(call, Request(call, await call.TextAsync().ConfigureAwait(false))).ConfigureAwait(false));

    private static async Task<CalculationResult> TryAsync(Call call)
    {
        var (drafts, example) = (call.Http.Request.Query["withDraft"].OfType<string>().ToList(), call.Query("example"));
        if (drafts.Count == 0 && example is null)
            throw new Problem(400, "A trial needs 'withDraft' or 'example'.");
        var text = await call.TextAsync().ConfigureAwait(false);
        return Valid(
            await RunAsync(
                    call,
                    Request(call, example is not null && text.Trim() is "" or "{}" ? null : text) with
                    {
                        Drafts = drafts,
                        Example = example,
                    }
                )
                .ConfigureAwait(false)
        );
    }

    private static CaseRequest Request(Call call, string? body) =>
        new(call.Name, body is null ? null : RawCase.Parse(body, "The body"))
        {
            EffectiveDate = call.Date("effectiveDate"),
            KnownAt = call.Query("knownAt"),
            IdempotencyKey = call.IdempotencyKey,
        };

    private static CalculationResult Valid(CalculationResult result) =>
        result.Outcome == Outcome.Invalid ? throw Problem.Invalid(result) : result;

    private static FactorReport Factor(Call call)
    {
        var knowledge = call.History.At(call.Query("knownAt"), call.Workspace.Database.Clock);
        var report = FactorQuery.Find(
            knowledge,
            $"{call.Path("scheme")}/{call.Path("topic")}",
            call.Path("table"),
            call.Date("on")!.Value,
            call.Query("row"),
            call.Query("column")
        );
        return report is { Value: null, Rows: null } ? throw new Problem(404, report.Notices[0].Message) : report;
    }
}
