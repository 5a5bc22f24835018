using Pensions.Rules.Application.Results;

namespace Pensions.Rules.Application;

/// <summary>An answer and its working. Unless the case is invalid, it was in the ledger before it was returned.</summary>
public sealed class CalculationResult
{
    internal CalculationResult(string calculation, Outcome outcome) => (Calculation, Outcome) = (calculation, outcome);

    /// <summary>The record's id. An invalid case is not recorded, and has none.</summary>
    public string? Id { get; internal init; }

    public string Calculation { get; }

    /// <summary>The caller's own member or case number.</summary>
    public string? Reference { get; internal init; }

    public Outcome Outcome { get; }

    /// <summary>Empty unless the outcome is <see cref="Outcome.Calculated"/>.</summary>
    public IReadOnlyDictionary<string, ResultValue> Outputs =>
        field ??= Figures.ToDictionary(figure => figure.Name, figure => figure.Value);

    /// <summary>When there is no figure, the first says why.</summary>
    public IReadOnlyList<Notice> Notices { get; internal init; } = [];

    public LocalDate? EffectiveDate { get; internal init; }

    /// <summary>The time of the last change that this answer knew of. Given as a known-at, it finds the same releases again.</summary>
    public DateTimeOffset? KnownAt => Known is null ? null : LedgerTime.Read(Known);

    /// <summary>It used a draft, a past known-at or an example, and is not for a member.</summary>
    public bool IsTrial => Record?.Trial.Length > 0;

    public IReadOnlyList<ReleaseUsed> Releases { get; internal init; } = [];

    public IReadOnlyList<WorkingLine> Trace => field ??= Working();

    public Receipt? Receipt { get; internal init; }

    internal string Title { get; init; } = "";

    internal string? Guidance { get; init; }

    /// <summary>The name of the output to lead with.</summary>
    internal string? Headline { get; init; }

    /// <summary>The inputs that were given.</summary>
    internal IReadOnlyList<Figure> Inputs { get; init; } = [];

    internal IReadOnlyList<Figure> Figures { get; init; } = [];

    internal string? Known { get; init; }

    /// <summary>The effective date, where the caller overrode the case's own.</summary>
    internal LocalDate? AsAt { get; init; }

    internal string? RecordedAt { get; init; }

    internal Records.RecordBody? Record { get; init; }

    internal bool IsErased { get; init; }

    internal Func<IReadOnlyList<WorkingLine>> Working { get; init; } = () => [];

    /// <summary>The same JSON that the command line and the HTTP service give.</summary>
    public string ToJson() => JsonText.Indented(json => ResultJson.Write(json, this));
}

/// <summary>Proof that a record was in the ledger. Kept elsewhere, it shows later whether the ledger has been cut short or rewritten.</summary>
public sealed record Receipt(long Position, string Hash);

/// <summary>A release that had a say in an answer.</summary>
/// <param name="Kind"><c>factors</c> or <c>workflow</c>.</param>
/// <param name="ApprovedBy">Null for a draft, and for an example's own test factors.</param>
public sealed record ReleaseUsed(
    string Id,
    string Kind,
    string Name,
    LocalDate EffectiveFrom,
    string Sha256,
    string? ApprovedBy
)
{
    internal static ReleaseUsed Of(Release release, Knowledge knowledge) =>
        new(
            release.Id,
            release.Header.Kind,
            release.Name,
            release.EffectiveFrom,
            release.Header.Sha256,
            knowledge.StateOf(release.Id)?.Approved?.By.ToString()
        );
}

/// <summary>A named value with its label.</summary>
internal sealed record Figure(string Name, string Label, ResultValue Value);
