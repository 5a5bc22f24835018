using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

internal sealed record StoredImpactReport(
    [property: JsonPropertyName("id")] string Id,
    [property: JsonPropertyName("basis")] string Basis,
    [property: JsonPropertyName("totals")] StoredTotals Totals,
    [property: JsonPropertyName("largest")] List<StoredCaseChange> Largest,
    [property: JsonPropertyName("invalid")] long Invalid,
    [property: JsonPropertyName("warnings")] IReadOnlyList<string> Warnings,
    [property: JsonPropertyName("withDrafts")] List<string>? WithDrafts,
    [property: JsonPropertyName("releases")] List<string>? Releases
)
{
    public static StoredImpactReport Of(ImpactReport report) =>
        new(
            report.Id.Value,
            StoredName(report.Basis),
            StoredTotals.Of(report.Totals),
            [.. report.Largest.Select(StoredCaseChange.Of)],
            report.Invalid,
            report.Warnings,
            report.WithDrafts?.Select(draft => draft.Value).ToList(),
            report.Releases?.Select(release => release.Value).ToList()
        );

    public ImpactReport ToReport()
    {
        var basis = Enum.GetValues<ImpactBasis>().First(known => StoredName(known) == Basis);
        var largest = Largest.ConvertAll(change => change.ToReport());
        return new ImpactReport(new ReleaseId(Id), basis, Totals.ToReport(), largest, Invalid, Warnings)
        {
            WithDrafts = WithDrafts?.ConvertAll(draft => new ReleaseId(draft)),
            Releases = Releases?.ConvertAll(release => new ReleaseId(release)),
        };
    }

    private static string StoredName(ImpactBasis basis) =>
        basis switch
        {
            ImpactBasis.Governed => "governed",
            ImpactBasis.Recent => "recent",
            ImpactBasis.Examples => "examples",
            _ => "file",
        };
}

internal sealed record StoredAffectedReport(
    [property: JsonPropertyName("release")] string Release,
    [property: JsonPropertyName("totals")] StoredTotals Totals,
    [property: JsonPropertyName("records")] List<StoredCaseChange> Records,
    [property: JsonPropertyName("releases")] List<string>? Releases,
    [property: JsonPropertyName("questioned")] StoredQuestionedCases? Questioned,
    [property: JsonPropertyName("quotes")] StoredListedCases? Quotes,
    [property: JsonPropertyName("recalculated")] long? Recalculated,
    [property: JsonPropertyName("left")] List<StoredLeftCases>? Left,
    [property: JsonPropertyName("warnings")] IReadOnlyList<string>? Warnings
)
{
    public static StoredAffectedReport Of(AffectedReport report) =>
        new(
            report.Release.Value,
            StoredTotals.Of(report.Totals),
            [.. report.Records.Select(StoredCaseChange.Of)],
            report.Releases?.Select(release => release.Value).ToList(),
            report.Questioned is { } questioned ? StoredQuestionedCases.Of(questioned) : null,
            report.Quotes is { } quotes ? StoredListedCases.Of(quotes) : null,
            report.Recalculated,
            report.Left?.Select(StoredLeftCases.Of).ToList(),
            report.Warnings
        );

    public AffectedReport ToReport() =>
        new(new ReleaseId(Release), Totals.ToReport(), Records.ConvertAll(change => change.ToReport()))
        {
            Releases = Releases?.ConvertAll(release => new ReleaseId(release)),
            Questioned = Questioned?.ToReport(),
            Quotes = Quotes?.ToReport(),
            Recalculated = Recalculated,
            Left = Left?.ConvertAll(cases => cases.ToReport()),
            Warnings = Warnings,
        };
}

internal sealed record StoredTotals(
    [property: JsonPropertyName("checked")] long Checked,
    [property: JsonPropertyName("changed")] long Changed,
    [property: JsonPropertyName("difference")] decimal Difference,
    [property: JsonPropertyName("outputs")] List<StoredOutputTotal> Outputs,
    [property: JsonPropertyName("outcomes")] List<StoredOutcomeChange> Outcomes,
    [property: JsonPropertyName("increases")] decimal? Increases,
    [property: JsonPropertyName("decreases")] decimal? Decreases
)
{
    public static StoredTotals Of(ChangeTotals totals) =>
        new(
            totals.Checked,
            totals.Changed,
            totals.Difference,
            [.. totals.Outputs.Select(StoredOutputTotal.Of)],
            [.. totals.Outcomes.Select(StoredOutcomeChange.Of)],
            totals.Increases,
            totals.Decreases
        );

    public ChangeTotals ToReport() =>
        new(
            Checked,
            Changed,
            Difference,
            Outputs.ConvertAll(total => total.ToReport()),
            Outcomes.ConvertAll(change => change.ToReport())
        )
        {
            Increases = Increases,
            Decreases = Decreases,
        };
}

internal sealed record StoredOutputTotal(
    [property: JsonPropertyName("calculation")] string Calculation,
    [property: JsonPropertyName("output")] string Output,
    [property: JsonPropertyName("label")] string Label,
    [property: JsonPropertyName("cases")] long Cases,
    [property: JsonPropertyName("old")] decimal Old,
    [property: JsonPropertyName("new")] decimal New,
    [property: JsonPropertyName("difference")] decimal Difference,
    [property: JsonPropertyName("increases")] decimal? Increases,
    [property: JsonPropertyName("decreases")] decimal? Decreases
)
{
    public static StoredOutputTotal Of(OutputTotal total) =>
        new(
            total.Calculation,
            total.Output,
            total.Label,
            total.Cases,
            total.Old,
            total.New,
            total.Difference,
            total.Increases,
            total.Decreases
        );

    public OutputTotal ToReport() =>
        new(Calculation, Output, Label, Cases, Old, New, Difference) { Increases = Increases, Decreases = Decreases };
}

internal sealed record StoredOutcomeChange(
    [property: JsonPropertyName("from")] string From,
    [property: JsonPropertyName("to")] string To,
    [property: JsonPropertyName("cases")] long Cases
)
{
    private const string Fault = "fault";

    public static StoredOutcomeChange Of(OutcomeChange change) =>
        new(NameOf(change.From), NameOf(change.To), change.Cases);

    public static string NameOf(CaseOutcome outcome) =>
        outcome.ToOutcome() is { } known ? OutcomeNames.Name(known) : Fault;

    public static CaseOutcome OutcomeOf(string name) => OutcomeNames.Parse(name)?.ToCaseOutcome() ?? CaseOutcome.Fault;

    public OutcomeChange ToReport() => new(OutcomeOf(From), OutcomeOf(To), Cases);
}

internal sealed record StoredCaseChange(
    [property: JsonPropertyName("id")] string? Id,
    [property: JsonPropertyName("reference")] string? Reference,
    [property: JsonPropertyName("calculation")] string Calculation,
    [property: JsonPropertyName("oldOutcome")] string OldOutcome,
    [property: JsonPropertyName("newOutcome")] string NewOutcome,
    [property: JsonPropertyName("difference")] decimal? Difference,
    [property: JsonPropertyName("changes")] List<StoredOutputChange> Changes,
    [property: JsonPropertyName("newId")] string? NewId,
    [property: JsonPropertyName("effectiveDate")] string? EffectiveDate,
    [property: JsonPropertyName("state")] string? State
)
{
    public static StoredCaseChange Of(CaseChange change) =>
        new(
            change.Id?.Value,
            change.Reference,
            change.Calculation,
            StoredOutcomeChange.NameOf(change.OldOutcome),
            StoredOutcomeChange.NameOf(change.NewOutcome),
            change.Difference,
            [.. change.Changes.Select(StoredOutputChange.Of)],
            change.NewId?.Value,
            change.EffectiveDate?.Iso(),
            change.State is { } state ? StoredName(state) : null
        );

    public CaseChange ToReport() =>
        new(
            RecordId.OrNull(Id),
            Reference,
            Calculation,
            StoredOutcomeChange.OutcomeOf(OldOutcome),
            StoredOutcomeChange.OutcomeOf(NewOutcome),
            Difference,
            Changes.ConvertAll(change => change.ToReport()),
            RecordId.OrNull(NewId)
        )
        {
            EffectiveDate = TypedDate.ReadOrNull(EffectiveDate),
            State = State is null ? null : Enum.GetValues<CaseState>().First(known => StoredName(known) == State),
        };

    private static string StoredName(CaseState state) =>
        state switch
        {
            CaseState.Outstanding => "outstanding",
            CaseState.Suspended => "suspended",
            CaseState.Done => "done",
            CaseState.Erased => "erased",
            _ => "void",
        };
}

internal sealed record StoredOutputChange(
    [property: JsonPropertyName("output")] string Output,
    [property: JsonPropertyName("label")] string Label,
    [property: JsonPropertyName("old")] JsonElement? Old,
    [property: JsonPropertyName("new")] JsonElement? New,
    [property: JsonPropertyName("difference")] decimal? Difference,
    [property: JsonPropertyName("isMoney")] bool IsMoney
)
{
    public static StoredOutputChange Of(OutputChange change) =>
        new(change.Output, change.Label, change.Old?.Json, change.New?.Json, change.Difference, change.IsMoney);

    public OutputChange ToReport() => new(Output, Label, ValueOf(Old), ValueOf(New), Difference, IsMoney);

    private static ResultValue? ValueOf(JsonElement? json) => json is { } value ? ResultValue.Stored(value) : null;
}
