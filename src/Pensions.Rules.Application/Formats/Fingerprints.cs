using System.Security.Cryptography;

namespace Pensions.Rules.Application.Formats;

/// <summary>
/// The hashes by which a request that comes again is known. They are stored, so a change to one would record a retried
/// case, batch or job twice.
/// </summary>
internal static class Fingerprints
{
    private const int JobIdLength = 32;
    private const string Quote = "quote";

    /// <summary>The key salts the hash of the case, so that the hash gives nothing away.</summary>
    public static RetryKey OfCalculation(CalculationRequest request, Actor actor)
    {
        var key = OwnKey(actor, request.IdempotencyKey);
        List<string?> parts =
        [
            key,
            request.Calculation,
            request.EffectiveDate?.Iso(),
            request.KnownAt?.ToString(),
            string.Join(',', request.Drafts),
            request.Example,
            request.Case?.Fingerprint(),
        ];
        if (request.Changes.Count > 0)
        {
            parts.Add(CaseInput.Empty.With(request.Changes).Fingerprint());
        }

        if (request.Quote)
        {
            parts.Add(Quote);
        }

        if (request.Replaces is { } replaced)
        {
            parts.Add("replaces " + replaced.Tidied());
        }

        return new RetryKey(JsonText.Sha256(key), JsonText.Sha256(string.Join('\n', parts)));
    }

    public static string OfBatch(BatchRequest request)
    {
        using var stream = request.Cases.Open();
        var content = Convert.ToHexStringLower(SHA256.HashData(stream));
        var asked = $"{request.Calculation}\n{request.EffectiveDate?.Iso()}\n{content}";
        return JsonText.Sha256(request.Quote ? $"{asked}\n{Quote}" : asked);
    }

    /// <summary>
    /// An id made from an idempotency key can come round again once its job has gone, so the time is part of it.
    /// </summary>
    public static string OfBatch(JobRow job) => job.Id + job.CreatedAt;

    public static JobId OfJob(Actor actor, string idempotencyKey) =>
        new(JsonText.Sha256(OwnKey(actor, idempotencyKey))[..JobIdLength]);

    public static string OfOwner(Actor actor) => $"{actor.Via}\n{actor.Person}";

    private static string OwnKey(Actor actor, string? key) => $"{OfOwner(actor)}\n{LedgerText.IdempotencyKey(key)}";
}
