using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>
/// A workflow whose names, types and guards have been checked, and which is ready to be emitted. A part that is in
/// error is left out, so the rest can still be described.
/// </summary>
internal sealed record CheckedWorkflow
{
    public required IReadOnlyList<CheckedInput> Inputs { get; init; }

    public required IReadOnlyList<CheckedInputCheck> Checks { get; init; }

    public required IReadOnlyList<CheckedStep> Steps { get; init; }

    public required IReadOnlyList<CheckedOutput> Outputs { get; init; }

    public required Field? Headline { get; init; }

    public required IReadOnlyList<FactorUse> Uses { get; init; }

    /// <summary>What called workflows read from the sets that this one gives them.</summary>
    public required IReadOnlyList<FactorUse> GivenUses { get; init; }

    public required int SlotCount { get; init; }

    public required int CallDepth { get; init; }

    /// <summary>Those that it can give, or that a workflow which it calls can.</summary>
    public required IReadOnlySet<string> NoticeCodes { get; init; }

    public required IReadOnlyList<Finding> Errors { get; init; }

    public required IReadOnlyList<Finding> Lint { get; init; }
}

/// <param name="Input">Complete but for its condition, which has yet to be emitted.</param>
internal sealed record CheckedInput(Input Input, CheckedApplies? Applies);

/// <summary>
/// The condition of an input that applies only to some cases. See <see cref="Runtime.Inputs.Applies"/>.
/// </summary>
internal sealed record CheckedApplies(
    string Text,
    string Words,
    Term Condition,
    InputReference[] Reads,
    Value Otherwise
);

/// <summary>A condition across inputs that makes a case invalid. See <see cref="InputCheck"/>.</summary>
internal sealed record CheckedInputCheck(
    string Text,
    string Input,
    string? Paragraph,
    Term Invalid,
    CheckedTemplate Message,
    InputReference[] Reads
)
{
    public ListItems? Items { get; init; }

    public required CheckDefinition Definition { get; init; }
}

internal sealed record CheckedOutput(Field Field, int Slot)
{
    /// <summary>Where the slot holds a record, the positions of the fields that lead to the value.</summary>
    public int[] Path { get; init; } = [];
}
