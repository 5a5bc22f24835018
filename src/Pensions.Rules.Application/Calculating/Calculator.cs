using Pensions.Rules.Application.Records;
using Pensions.Rules.Application.Results;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Application.Calculating;

/// <param name="Case">Null to start from the example, or from nothing.</param>
internal sealed record CaseRequest(string Calculation, RawCase? Case)
{
    /// <summary>Values laid over the case, by their paths.</summary>
    public IReadOnlyList<(string Path, string Text)> Inputs { get; init; } = [];

    public LocalDate? EffectiveDate { get; init; }

    public string? KnownAt { get; init; }

    public IReadOnlyList<string> Drafts { get; init; } = [];

    public string? Example { get; init; }

    public string? IdempotencyKey { get; init; }
}

/// <summary>Works one case, and records it before it answers.</summary>
internal sealed class Calculator(Workspace workspace)
{
    private readonly RecordBodies bodies = new();

    /// <param name="history">Read since the request arrived, if the caller has it already.</param>
    public async Task<CalculationResult> CalculateAsync(CaseRequest request, Actor actor, History? history = null)
    {
        history ??= await workspace.ReadAsync().ConfigureAwait(false);
        var retry = request.IdempotencyKey is null ? null : RetryOf(request, actor);
        var knowledge = history.At(request.KnownAt, workspace.Database.Clock);
        var asked = Asked(request, actor, knowledge, history.Now);
        var (calculation, example) = Basis.Of(asked, history);

        var asAt = request.EffectiveDate ?? example?.EffectiveDate;
        var run = calculation.Evaluate(
            (request.Case ?? (example is null ? new RawCase() : RawCase.FromJson(example.Inputs))).With(request.Inputs),
            asAt
        );
        if (run.Outcome == Outcome.Invalid)
        {
            // The first try may have been valid under the rules of its time.
            return
                retry is not null
                && workspace.Database.Read(connection => GroupCommit.FindUse(connection, retry)) is { } use
                ? FirstAnswer(use, retry)
                : RunResult.Invalid(request.Calculation, run.Reference, run.Notices);
        }

        var (body, subject) = bodies.Describe(example is null ? asked : asked with { Example = example.Name }, run);
        var advice = Advice.For(run, body, knowledge, history.Now);
        var (row, earlier) = await workspace
            .Recorder.Record(subject, RecordWriter.Part(run, asAt, advice), retry)
            .ConfigureAwait(false);
        return earlier is not null
            ? FirstAnswer(earlier, retry!)
            : RunResult.Of(run, knowledge, asAt, [.. run.Notices, .. advice], body, row.Position, row.At, row.Hash);
    }

    public static PensionsException KeyReused() =>
        PensionsException.Conflict(
            "This idempotency key has been used for a different request. Use a new key for each."
        );

    private static RecordBody Asked(CaseRequest request, Actor actor, Knowledge knowledge, Knowledge now)
    {
        var body = new RecordBody(request.Calculation, knowledge.Position, actor);
        if (request is { Example: null, KnownAt: null, Drafts: [] })
            return body;
        var drafts = request.Drafts.Select(now.Require).Distinct().ToList();
        if (drafts.Find(state => !state.IsDraft) is { } other)
            throw PensionsException.Refused(
                $"Release {other.Release.Id} is not a draft: its status is '{other.Status}'."
            );
        string?[] reasons =
        [
            request.Example is null ? null : RecordBody.FromExample,
            drafts.Count == 0 ? null : RecordBody.FromDraft,
            request.KnownAt is null ? null : RecordBody.FromPast,
        ];
        return body with
        {
            Example = request.Example,
            Drafts = [.. drafts.Select(state => state.Release.Id)],
            Trial = [.. reasons.OfType<string>()],
        };
    }

    /// <summary>The key salts the hash of the case, so that the hash gives nothing away.</summary>
    private static RetryKey RetryOf(CaseRequest request, Actor actor)
    {
        var key = $"{actor.Via}\n{actor.Person}\n{Actor.IdempotencyKey(request.IdempotencyKey)}";
        string?[] parts =
        [
            key,
            request.Calculation,
            request.EffectiveDate?.Iso(),
            request.KnownAt,
            string.Join(',', request.Drafts),
            request.Example,
            request.Case?.Canonical(),
        ];
        return new RetryKey(JsonText.Sha256(key), JsonText.Sha256(string.Join('\n', parts)));
    }

    private CalculationResult FirstAnswer(EarlierUse use, RetryKey retry) =>
        workspace.Database.EntryAt(use.Position) is { } entry && retry.For(entry.Hash) == use.RequestHash
            ? new RecordReader(workspace.Read()).Result(entry, withHindsight: false)
            : throw KeyReused();
}
