using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

internal sealed record StoredCorrectionReport(
    [property: JsonPropertyName("releases")] List<string> Releases,
    [property: JsonPropertyName("position")] long Position,
    [property: JsonPropertyName("examined")] long Examined,
    [property: JsonPropertyName("unaffected")] long Unaffected,
    [property: JsonPropertyName("affected")] long Affected,
    [property: JsonPropertyName("recalculated")] long Recalculated,
    [property: JsonPropertyName("outstanding")] long Outstanding,
    [property: JsonPropertyName("suspended")] long Suspended,
    [property: JsonPropertyName("erased")] long Erased,
    [property: JsonPropertyName("void")] long Void,
    [property: JsonPropertyName("totals")] List<StoredOutputTotal> Totals,
    [property: JsonPropertyName("outcomes")] List<StoredOutcomeChange> Outcomes,
    [property: JsonPropertyName("cases")] List<StoredCaseChange> Cases,
    [property: JsonPropertyName("quotes")] StoredListedCases? Quotes,
    [property: JsonPropertyName("questioned")] StoredQuestionedCases? Questioned,
    [property: JsonPropertyName("warnings")] IReadOnlyList<string> Warnings,
    [property: JsonPropertyName("hasDrafts")] bool HasDrafts,
    [property: JsonPropertyName("withSeveralAnswers")] long WithSeveralAnswers
)
{
    public static StoredCorrectionReport Of(CorrectionReport report) =>
        new(
            [.. report.Releases.Select(release => release.Value)],
            report.Position.Value,
            report.Examined,
            report.Unaffected,
            report.Affected,
            report.Recalculated,
            report.Outstanding,
            report.Suspended,
            report.Erased,
            report.Void,
            [.. report.Totals.Select(StoredOutputTotal.Of)],
            [.. report.Outcomes.Select(StoredOutcomeChange.Of)],
            [.. report.Cases.Select(StoredCaseChange.Of)],
            report.Quotes is { } quotes ? StoredListedCases.Of(quotes) : null,
            report.Questioned is { } questioned ? StoredQuestionedCases.Of(questioned) : null,
            report.Warnings,
            report.HasDrafts,
            report.WithSeveralAnswers
        );

    public CorrectionReport ToReport() =>
        new()
        {
            Releases = Releases.ConvertAll(release => new ReleaseId(release)),
            Position = new LedgerPosition(Position),
            Examined = Examined,
            Unaffected = Unaffected,
            Affected = Affected,
            Recalculated = Recalculated,
            Outstanding = Outstanding,
            Suspended = Suspended,
            Erased = Erased,
            Void = Void,
            Totals = Totals.ConvertAll(total => total.ToReport()),
            Outcomes = Outcomes.ConvertAll(change => change.ToReport()),
            Cases = Cases.ConvertAll(change => change.ToReport()),
            Quotes = Quotes?.ToReport(),
            Questioned = Questioned?.ToReport(),
            Warnings = Warnings,
            HasDrafts = HasDrafts,
            WithSeveralAnswers = WithSeveralAnswers,
        };
}

internal sealed record StoredListedCases(
    [property: JsonPropertyName("count")] long Count,
    [property: JsonPropertyName("records")] List<StoredCaseChange> Records
)
{
    public static StoredListedCases Of(ListedCases cases) =>
        new(cases.Count, [.. cases.Records.Select(StoredCaseChange.Of)]);

    public ListedCases ToReport() => new(Count, Records.ConvertAll(change => change.ToReport()));
}

internal sealed record StoredLeftCases(
    [property: JsonPropertyName("reason")] string Reason,
    [property: JsonPropertyName("count")] long Count,
    [property: JsonPropertyName("records")] List<StoredCaseChange> Records
)
{
    public static StoredLeftCases Of(LeftCases cases) =>
        new(StoredName(cases.Reason), cases.Count, [.. cases.Records.Select(StoredCaseChange.Of)]);

    public LeftCases ToReport()
    {
        var reason = Enum.GetValues<LeftReason>().First(known => StoredName(known) == Reason);
        return new LeftCases(reason, Count, Records.ConvertAll(change => change.ToReport()));
    }

    private static string StoredName(LeftReason reason) =>
        reason switch
        {
            LeftReason.Suspended => "suspended",
            LeftReason.CannotBeWorked => "cannot-be-worked",
            _ => "overtaken",
        };
}
