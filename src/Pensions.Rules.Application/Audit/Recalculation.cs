namespace Pensions.Rules.Application.Audit;

/// <summary>A past case to work again.</summary>
/// <param name="Id">Its record.</param>
public sealed record RecalculateRequest(RecordId Id)
{
    /// <summary>The whole case as it should have been, in place of the recorded one.</summary>
    public CaseInput? Case { get; init; }

    /// <summary>Corrections to lay over the case.</summary>
    public IReadOnlyList<InputChange> Changes { get; init; } = [];
}

/// <summary>What can make a recalculation's answer differ from its record's.</summary>
public enum ChangeCause
{
    /// <summary>This program no longer gives what it gave.</summary>
    Engine,

    /// <summary>The case was corrected.</summary>
    Inputs,

    /// <summary>A suspension was made or lifted.</summary>
    Suspension,

    /// <summary>Other factors apply.</summary>
    Factors,

    /// <summary>Other rules apply.</summary>
    Rules,
}

/// <summary>A past case worked again, beside its record.</summary>
/// <param name="Id">The new record's id. Null if the corrected case is invalid.</param>
/// <param name="Recalculates">The old record's id.</param>
/// <param name="Outcome">The new outcome.</param>
/// <param name="Changed">Whether the outcome or any output differs.</param>
/// <param name="Causes">What made the difference.</param>
/// <param name="Changes">The outputs that differ.</param>
/// <param name="Outputs">Every output, old beside new.</param>
/// <param name="Old">The result as it was given.</param>
/// <param name="New">The new result.</param>
public sealed record Recalculation(
    RecordId? Id,
    RecordId Recalculates,
    Outcome Outcome,
    bool Changed,
    IReadOnlyList<ChangeCause> Causes,
    IReadOnlyList<OutputChange> Changes,
    IReadOnlyList<OutputChange> Outputs,
    CalculationResult Old,
    CalculationResult New
) : ReportFromStore
{
    /// <summary>The inputs that were corrected.</summary>
    public IReadOnlyList<CorrectedInput> CorrectedInputs()
    {
        var inputs = New.Inputs.UnionBy(Old.Inputs, input => input.Name);
        var sideBySide = inputs.Select(input => new CorrectedInput(
            input.Label,
            InWords(Old, input.Name),
            InWords(New, input.Name)
        ));
        return [.. sideBySide.Where(input => input.Old != input.New)];
    }

    /// <summary>The releases that only the old answer used.</summary>
    public IReadOnlyList<ReleaseUsed> NoLongerUsed() => OnlyIn(Old, New);

    /// <summary>The releases that only the new answer uses.</summary>
    public IReadOnlyList<ReleaseUsed> NowUsed() => OnlyIn(New, Old);

    /// <summary>Every output, except the lists that have not changed.</summary>
    public IReadOnlyList<OutputChange> WorthShowing() =>
        [.. Outputs.Where(output => output.IsChanged || output.New!.IsScalar)];

    private static string InWords(CalculationResult result, string input) =>
        result.Inputs.FirstOrDefault(given => given.Name == input)?.Value.ToString() ?? "none";

    private static List<ReleaseUsed> OnlyIn(CalculationResult one, CalculationResult other) =>
        [.. one.Releases.ExceptBy(other.Releases.Select(release => release.Id), release => release.Id)];
}

/// <summary>An input that a recalculation corrected, in words.</summary>
/// <param name="Label">Its name in words.</param>
/// <param name="Old">What it was, or "none".</param>
/// <param name="New">What it is, or "none".</param>
public sealed record CorrectedInput(string Label, string Old, string New);
