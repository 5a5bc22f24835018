namespace Pensions.Rules.Application.Comparison;

/// <summary>A case whose answer changes.</summary>
/// <param name="Id">Its record. A case from a file or an example has none.</param>
/// <param name="Reference">Its member or case number, or else its line or its example's name.</param>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="OldOutcome">How it ended.</param>
/// <param name="NewOutcome">How it ends with the change.</param>
/// <param name="Difference">The change in pounds to the calculation's main figure, where both answers have one.</param>
/// <param name="Changes">The outputs that differ. The main figure comes first.</param>
/// <param name="NewId">The new record, if the case was recalculated.</param>
public sealed record CaseChange(
    RecordId? Id,
    string? Reference,
    string Calculation,
    CaseOutcome OldOutcome,
    CaseOutcome NewOutcome,
    decimal? Difference,
    IReadOnlyList<OutputChange> Changes,
    RecordId? NewId = null
)
{
    /// <summary>The date that decided which releases applied. Null for a case that is invalid, or erased.</summary>
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>How far a correction has got with it. Null for a quote, and in an impact report.</summary>
    public CaseState? State { get; init; }

    /// <summary>The change to the main figure, if there is one; and otherwise all of them.</summary>
    public IReadOnlyList<OutputChange> WorthShowing()
    {
        var mainFigureMoves =
            Changes.Count > 0 && Changes[0].Difference is not null && Changes[0].Difference == Difference;
        return mainFigureMoves ? [Changes[0]] : Changes;
    }
}

/// <summary>One output, old beside new.</summary>
/// <param name="Output">Its name. In a list of records, a path like <c>charges.1.charge</c>.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Old">Null where the old answer has no such output.</param>
/// <param name="New">Null where the new answer has none.</param>
/// <param name="Difference">New less old, where both are numbers.</param>
/// <param name="IsMoney">Whether it is an amount in pounds.</param>
public sealed record OutputChange(
    string Output,
    string Label,
    ResultValue? Old,
    ResultValue? New,
    decimal? Difference,
    bool IsMoney
)
{
    internal bool IsChanged => Old is null || New is null || !Old.Value.Equals(New.Value);
}
