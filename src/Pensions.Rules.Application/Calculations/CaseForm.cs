namespace Pensions.Rules.Application.Calculations;

/// <summary>What a form must ask for a case, under one release of a calculation.</summary>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Title">Its name in words.</param>
/// <param name="Questions">One for each input, in the order in which to ask them.</param>
public sealed record CaseForm(string Calculation, string Title, IReadOnlyList<Question> Questions)
{
    /// <summary>What the calculation is for.</summary>
    public string? Description { get; init; }

    /// <summary>The guidance note that it follows.</summary>
    public string? Guidance { get; init; }

    /// <summary>
    /// The first date to which this release applies. Asking for the form on this date gives it again.
    /// </summary>
    public LocalDate EffectiveFrom { get; init; }

    /// <summary>When another release takes over, which may ask other questions.</summary>
    public LocalDate? NextReleaseFrom { get; init; }

    /// <summary>The input whose date decides which release applies.</summary>
    public string? EffectiveDateInput { get; init; }

    /// <summary>The last change that it knew of. The same case may have another answer once this moves.</summary>
    public LedgerPosition Position { get; init; }

    /// <summary>Those that are in force.</summary>
    public IReadOnlyList<SuspensionReport> Suspensions { get; init; } = [];

    /// <summary>The published examples; or, where the guidance has none, the first of the project's own.</summary>
    public IReadOnlyList<FormExample> Examples { get; init; } = [];

    internal Input[] Inputs { get; init; } = [];

    /// <summary>
    /// A case's values by name, typed, to fill the form with. Its <c>reference</c> is among them, and a list is a list
    /// of records. What no question asks for, or cannot be read, is left out.
    /// </summary>
    public IReadOnlyDictionary<string, ResultValue> ValuesOf(CaseInput given) =>
        FormBuilder.ValuesOf(given.ToRaw(), Inputs);
}

/// <summary>An example with which a form can be filled.</summary>
/// <param name="Name">The name by which to run it.</param>
/// <param name="Published">Whether it is one of the guidance's own.</param>
/// <param name="Inputs">Its case.</param>
/// <param name="EffectiveDate">Set where it is worked on the factors of another date than its own.</param>
public sealed record FormExample(string Name, bool Published, CaseInput Inputs, LocalDate? EffectiveDate);
