using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>
/// An answer and its working. Unless the case is invalid, it was in the ledger before it was returned. Any serializer
/// of System.Text.Json writes it as the documented JSON.
/// </summary>
[JsonConverter(typeof(ResultConverter))]
public sealed class CalculationResult
{
    /// <summary>Makes a result, as a test's fake service does. Set the rest with an initializer.</summary>
    public CalculationResult(string calculation, Outcome outcome)
    {
        Calculation = calculation;
        Outcome = outcome;
    }

    /// <summary>The record's id. An invalid case is not recorded, and has none.</summary>
    public string? Id { get; init; }

    /// <summary>The calculation's name.</summary>
    public string Calculation { get; }

    /// <summary>The calculation's title.</summary>
    public string Title { get; init; } = "";

    /// <summary>The guidance note that the calculation follows.</summary>
    public string? Guidance { get; init; }

    /// <summary>The caller's own member or case number.</summary>
    public string? Reference { get; init; }

    /// <summary>Whether there is a figure, and if not, why.</summary>
    public Outcome Outcome { get; }

    /// <summary>The outputs by name. Empty unless the outcome is <see cref="Outcome.Calculated"/>.</summary>
    public IReadOnlyDictionary<string, ResultValue> Outputs
    {
        get => field ??= Figures.ToDictionary(figure => figure.Name, figure => figure.Value);
        init
        {
            field = value;
            Figures = [.. value.Select(output => new Figure(output.Key, output.Key, output.Value))];
        }
    }

    /// <summary>The same outputs in the workflow's order, with their labels.</summary>
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>The output to lead with. Null when there is no figure.</summary>
    public Figure? Headline =>
        Figures.FirstOrDefault(figure => figure.Name == HeadlineName) ?? Figures.ElementAtOrDefault(0);

    /// <summary>The inputs that were given, without those left to their defaults.</summary>
    public IReadOnlyList<Figure> Inputs { get; init; } = [];

    /// <summary>When there is no figure, the first says why.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>For an invalid case, its notices in parts, for a form to show beside its fields.</summary>
    public IReadOnlyList<InputProblem> Problems { get; init; } = [];

    /// <summary>The date that decided which releases apply.</summary>
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Whether the caller gave the effective date, in place of the case's own.</summary>
    public bool IsDateOverridden { get; init; }

    /// <summary>
    /// The time of the last change that this answer knew of. Given as a known-at, it finds the same releases again.
    /// </summary>
    public DateTimeOffset? KnownAt { get; init; }

    /// <summary>When it entered the ledger.</summary>
    public Instant? RecordedAt { get; init; }

    /// <summary>Who asked for it.</summary>
    public Actor? AskedBy { get; init; }

    /// <summary>The record that this one works again, if it is a recalculation.</summary>
    public RecordId? Recalculates { get; init; }

    /// <summary>How its record stood when it was read. An invalid case has no record, and so no status.</summary>
    public RecordStatus? Status { get; init; }

    /// <summary>The record that replaces it.</summary>
    public RecordId? SupersededBy { get; init; }

    /// <summary>Further successors, which only a store of the first release can have. Null if there are none.</summary>
    public IReadOnlyList<RecordId>? AlsoSupersededBy { get; init; }

    /// <summary>Who made it void, when and why.</summary>
    public Act? Voided { get; init; }

    /// <summary>It used a draft, a past known-at or an example, and is not for a member.</summary>
    public bool IsTrial { get; init; }

    /// <summary>Its personal data has been erased, so it has no inputs, outputs or working.</summary>
    public bool IsErased { get; init; }

    /// <summary>Every release that had a say, the calculation's own first.</summary>
    public IReadOnlyList<ReleaseUsed> Releases { get; init; } = [];

    /// <summary>The working, one line for each step.</summary>
    public IReadOnlyList<WorkingLine> Trace
    {
        get => field ??= ReadTrace?.Invoke() ?? [];
        init;
    }

    /// <summary>Proof that it was recorded. An invalid case has none.</summary>
    public Receipt? Receipt { get; init; }

    /// <summary>The store that gave it.</summary>
    public StoreIdentity? Store { get; init; }

    internal string? HeadlineName { get; init; }

    /// <summary>The heading under which the calculation is listed. It is found only if someone reads it.</summary>
    internal Func<string>? ReadCountry { get; init; }

    /// <summary>The working is put into words only if someone reads it.</summary>
    internal Func<IReadOnlyList<WorkingLine>>? ReadTrace { get; init; }

    /// <summary>The same JSON that the command line and the HTTP service give.</summary>
    public string ToJson() => JsonText.Indented(json => ResultJson.Write(json, this));

    private sealed class ResultConverter : WriteOnlyConverter<CalculationResult>
    {
        public override void Write(Utf8JsonWriter writer, CalculationResult value, JsonSerializerOptions options) =>
            ResultJson.Write(writer, value);
    }
}
