using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Describing calculations, and working one case.</summary>
internal static class CalculationEndpoints
{
    /// <summary>The OpenAPI document has a typed operation for each calculation in place of this one.</summary>
    public const string CalculateOperation = "calculate";

    private const string OneCalculation = "/calculations/{scheme}/{name}";

    public static void MapCalculations(this RouteGroupBuilder v1)
    {
        var anyone = v1.For(Policies.AnyRole);
        anyone
            .MapGet("/calculations", ListAsync)
            .As("listCalculations", "List the calculations, and say what is ready.");
        anyone
            .MapGet(OneCalculation, DescribeAsync)
            .As("describeCalculation", "Describe a calculation, with a JSON Schema of its case.");
        anyone
            .MapGet(OneCalculation + "/template", GetTemplateAsync)
            .As("getTemplate", "Download an empty file for a batch.");

        var callers = v1.For(Policies.Caller);
        callers.MapPost(OneCalculation, CalculateAsync).As(CalculateOperation, "Work a case and record it.");

        var deciders = v1.For(Policies.Decider);
        deciders
            .MapPost(OneCalculation + "/trials", TryAsync)
            .As("tryCalculation", "Try a case on drafts, or run an example. It is recorded as a trial.");
    }

    private static async Task<Ok<CalculationList>> ListAsync(
        [FromQuery, Description(Descriptions.On)] DateParameter? on,
        ICalculationService calculations,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await calculations.ListAsync(on?.Date, cancellationToken));

    private static async Task<Ok<CalculationDescription>> DescribeAsync(
        string scheme,
        string name,
        [FromQuery, Description(Descriptions.On)] DateParameter? on,
        ICalculationService calculations,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await calculations.DescribeAsync($"{scheme}/{name}", on?.Date, cancellationToken));

    private static async Task<FileContentHttpResult> GetTemplateAsync(
        string scheme,
        string name,
        [FromQuery, AllowedValues("csv", "xlsx"), Description("By default, csv.")] string? format,
        [FromQuery, Description(Descriptions.On)] DateParameter? on,
        ICalculationService calculations,
        CancellationToken cancellationToken
    )
    {
        var chosen = Downloads.FormatOf(format);
        var template = await calculations.GetTemplateAsync($"{scheme}/{name}", chosen, on?.Date, cancellationToken);
        return Downloads.Template(template, chosen);
    }

    [Quick]
    private static async Task<Results<ResultAnswer, ProblemHttpResult>> CalculateAsync(
        string scheme,
        string name,
        [FromQuery, Description(Descriptions.EffectiveDate)] DateParameter? effectiveDate,
        [FromQuery, Description(Descriptions.KnownAt)] TimeParameter? knownAt,
        [IdempotencyKey] string? idempotencyKey,
        [FromQuery, NeverEmpty, Description(Descriptions.Quote)] bool? quote,
        [FromQuery, NeverEmpty, Description("The id of a record of your own that this answer supersedes.")]
            string? replaces,
        BodyText body,
        HttpContext http,
        ICalculationService calculations,
        CancellationToken cancellationToken
    )
    {
        var request = new CalculationRequest($"{scheme}/{name}", body.ToCase())
        {
            EffectiveDate = effectiveDate?.Date,
            KnownAt = knownAt?.Time,
            IdempotencyKey = idempotencyKey,
            Quote = quote ?? false,
            Replaces = replaces is null ? null : new RecordId(replaces),
            Owner = http.User.Caller().OwnerOfRecords,
            ReceivedAt = http.Features.Get<RequestTime>(),
        };
        return Answer(await calculations.CalculateAsync(request, http.User.Actor(), cancellationToken));
    }

    private static async Task<Results<ResultAnswer, ProblemHttpResult>> TryAsync(
        string scheme,
        string name,
        [FromQuery, Description(Descriptions.EffectiveDate)] DateParameter? effectiveDate,
        [FromQuery, Description(Descriptions.KnownAt)] TimeParameter? knownAt,
        [FromQuery, Description("A draft to try.")] string[] withDraft,
        [FromQuery, Description("An example to run, in place of a body.")] string? example,
        BodyText body,
        HttpRequest http,
        ClaimsPrincipal user,
        ICalculationService calculations,
        CancellationToken cancellationToken
    )
    {
        if (withDraft.Length == 0 && example is null)
        {
            return Problem.Of(StatusCodes.Status400BadRequest, "A trial needs 'withDraft' or 'example'.");
        }

        var isExampleAlone = example is not null && body.IsEmpty;
        var request = new CalculationRequest($"{scheme}/{name}", isExampleAlone ? null : body.ToCase())
        {
            EffectiveDate = effectiveDate?.Date,
            KnownAt = knownAt?.Time,
            Drafts = Array.ConvertAll(withDraft, id => new ReleaseId(id)),
            Example = example,

            // It is not declared, since that would move the body in every generated client's arguments.
            IdempotencyKey = http.Headers[IdempotencyKeyAttribute.Header],
        };
        return Answer(await calculations.CalculateAsync(request, user.Actor(), cancellationToken));
    }

    private static Results<ResultAnswer, ProblemHttpResult> Answer(CalculationResult result)
    {
        Telemetry.Count(result);
        return result.Outcome == Outcome.Invalid ? Problem.OfInvalidCase(result) : new ResultAnswer(result);
    }
}
