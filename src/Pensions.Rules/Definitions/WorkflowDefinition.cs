namespace Pensions.Rules.Definitions;

/// <summary>
/// A workflow as immutable data. Any JSON gives one, however wrong: a required text that is missing is empty, and each
/// part keeps its own mistakes of form for the compiler to report. Expressions are still text.
/// </summary>
internal sealed record WorkflowDefinition
{
    public required WrittenPart Written { get; init; }

    public required string Name { get; init; }

    public required string Title { get; init; }

    /// <summary>It need not be a version that exists.</summary>
    public required decimal? WrittenLanguage { get; init; }

    /// <summary>The version in which it is read: the first, if it names none that exists.</summary>
    public required LanguageVersion Language { get; init; }

    /// <summary>It is only for other workflows to call, and is not listed to users.</summary>
    public required bool IsShared { get; init; }

    public required IReadOnlyList<InputDefinition> Inputs { get; init; }

    public required IReadOnlyList<CheckDefinition> Checks { get; init; }

    /// <summary>The workflows whose checks it takes as well.</summary>
    public required IReadOnlyList<string> ChecksFrom { get; init; }

    public required IReadOnlyList<FactorSetDefinition> FactorSets { get; init; }

    /// <summary>The date input that decides which releases apply. A shared workflow need not have one.</summary>
    public required string? EffectiveDateInput { get; init; }

    public required IReadOnlyList<StepDefinition> Steps { get; init; }

    public required IReadOnlyList<OutputDefinition> Outputs { get; init; }

    /// <summary>The output that a result leads with; null for the first.</summary>
    public required string? Headline { get; init; }

    public required string? Guidance { get; init; }

    public required string? Description { get; init; }

    /// <summary>In words, as the heading under which it is listed.</summary>
    public required string? Country { get; init; }

    /// <summary>The paragraph to cite for an outcome that no step decides.</summary>
    public required string? Paragraph { get; init; }

    /// <summary>The effective date of a case that does not give one, as written.</summary>
    public string? DefaultEffectiveDate =>
        Inputs.FirstOrDefault(input => input.Name == EffectiveDateInput)?.Default?.Text;

    /// <summary>It has only inputs and checks, for other workflows to take.</summary>
    public bool OnlyLends => NeedsNoOutputs && Steps.Count == 0 && Outputs.Count == 0;

    /// <summary>A shared workflow may do no more than lend, or give notices and stops.</summary>
    public bool NeedsNoOutputs => Language > LanguageVersion.One && IsShared;

    /// <summary>In the order written, each before its inner steps.</summary>
    public IEnumerable<StepDefinition> AllSteps => Flatten(Steps);

    public IEnumerable<CallStepDefinition> CallSteps =>
        AllSteps.OfType<CallStepDefinition>().Where(call => call.Callee != "");

    /// <summary>The workflows from which it takes inputs or checks.</summary>
    public IEnumerable<string> Lenders =>
        Inputs.Select(input => input.From).OfType<string>().Concat(ChecksFrom).Distinct();

    /// <summary>The workflows that it calls itself, in order of first mention, and then its lenders.</summary>
    public IReadOnlyList<string> Needs => field ??= [.. CallSteps.Select(call => call.Callee).Union(Lenders)];

    /// <summary>The full names of the factor sets that it reads.</summary>
    public IEnumerable<string> Sets => FactorSets.Where(set => !set.IsOpen).Select(set => set.Set);

    /// <summary>Every condition that makes a case invalid: those between two inputs, and then the checks.</summary>
    public IEnumerable<string> InvalidConditions
    {
        get
        {
            var relations = Inputs.SelectMany(input => input.Relations);
            return relations.Select(relation => relation.Invalid).Concat(Checks.Select(check => check.Invalid));
        }
    }

    private static IEnumerable<StepDefinition> Flatten(IReadOnlyList<StepDefinition> steps) =>
        steps.SelectMany(step => Flatten(step.Steps).Prepend(step));
}
