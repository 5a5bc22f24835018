using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

/// <summary>A job's result column: the report of a finished job, or what can be done about a failed one.</summary>
internal static class StoredJobResults
{
    public static string Write(IJobResult result) =>
        result switch
        {
            BatchReport batch => StoredJson.Write(StoredBatchReport.Of(batch)),
            ImpactReport impact => StoredJson.Write(StoredImpactReport.Of(impact)),
            AffectedReport affected => StoredJson.Write(StoredAffectedReport.Of(affected)),
            CorrectionReport correction => StoredJson.Write(StoredCorrectionReport.Of(correction)),
            ReplayReport replay => StoredJson.Write(StoredReplayReport.Of(replay)),
            _ => StoredJson.Write(StoredVerifyReport.Of((VerifyReport)result)),
        };

    public static IJobResult Read(JobKind kind, string json) =>
        kind switch
        {
            JobKind.Batch => StoredJson.Read<StoredBatchReport>(json).ToReport(),
            JobKind.Impact => StoredJson.Read<StoredImpactReport>(json).ToReport(),
            JobKind.Affected => StoredJson.Read<StoredAffectedReport>(json).ToReport(),
            JobKind.Correction => StoredJson.Read<StoredCorrectionReport>(json).ToReport(),
            JobKind.Replay => StoredJson.Read<StoredReplayReport>(json).ToReport(),
            _ => StoredJson.Read<StoredVerifyReport>(json).ToReport(),
        };

    /// <summary>
    /// Null where there is nothing to suggest. Only the remedies that a running job can meet are kept.
    /// </summary>
    public static string? WriteRemedy(Remedy remedy) =>
        StoredName(remedy) is { } name ? StoredJson.Write(new StoredFailure(name)) : null;

    public static Remedy ReadRemedy(string json)
    {
        var name = StoredJson.Read<StoredFailure>(json).Remedy;
        return Enum.GetValues<Remedy>().FirstOrDefault(remedy => StoredName(remedy) == name, Remedy.None);
    }

    private static string? StoredName(Remedy remedy) =>
        remedy switch
        {
            Remedy.NameCalculation => "name-calculation",
            Remedy.UseTemplate => "use-template",
            Remedy.VerifyStore => "verify-store",
            _ => null,
        };

    private sealed record StoredFailure([property: JsonPropertyName("remedy")] string Remedy);
}
