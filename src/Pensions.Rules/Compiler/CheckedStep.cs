using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>A step whose expressions have been checked.</summary>
/// <param name="Number">Its place among all the workflow's steps, from 1.</param>
/// <param name="Slot">Where its value goes; null for a stop or a notice.</param>
internal sealed record CheckedStep(StepDefinition Definition, int Number, Term? When, int? Slot, StepWork Work);

/// <summary>What a step does when its condition holds. There is one kind for each kind of step.</summary>
internal abstract record StepWork(DataType Type)
{
    /// <summary>The step's value when its condition does not hold.</summary>
    public Term? Otherwise { get; init; }
}

internal sealed record ComputeWork(Term Value, DataType Type) : StepWork(Type);

internal sealed record LookupWork(
    IReadOnlyList<CheckedTableChoice> Choices,
    Term Row,
    Term? Month,
    CheckedTemplate? IfMissing,
    DataType Type
) : StepWork(Type)
{
    /// <summary>Gives the column of each choice that names none.</summary>
    public Term? ColumnFrom { get; init; }
}

internal sealed record CheckedTableChoice(TableChoiceDefinition Definition, Term? When, FactorUse Use);

internal sealed record CallWork(string Callee, IReadOnlyList<CheckedArgument> Arguments, DataType Type) : StepWork(Type)
{
    public required bool HasOutputs { get; init; }
}

/// <param name="Input">The position of the callee's input.</param>
internal sealed record CheckedArgument(string Name, int Input, Term Value);

/// <param name="Stop">Null for a notice.</param>
internal sealed record MessageWork(Outcome? Stop, CheckedTemplate Message) : StepWork(DataType.Text)
{
    public NoticeSubject? Subject { get; init; }
}

internal sealed record EachWork(TurnSource Source, int ItemSlot, CheckedYield Yield)
    : StepWork(DataType.ListOf(Yield.Type))
{
    public required IReadOnlyList<CheckedCarry> Carries { get; init; }

    public required CheckedTemplate? Title { get; init; }

    public required IReadOnlyList<CheckedStep> Steps { get; init; }

    public required Term? Until { get; init; }

    /// <summary>The slots of the constants that are read at a date which each turn sets.</summary>
    public required int[] DatedConstants { get; init; }
}

/// <summary>What an <c>each</c> takes its turns over.</summary>
internal abstract record TurnSource(DataType ItemType);

internal sealed record ListSource(Term List) : TurnSource(List.Type.Item!);

internal sealed record RangeSource(Term First, Term Last, bool CountsDown) : TurnSource(DataType.Number);

internal sealed record CheckedCarry(int Slot, Term Start, Term Next);

/// <summary>What each turn gives.</summary>
internal abstract record CheckedYield(DataType Type);

internal sealed record ValueYield(Term Value) : CheckedYield(Value.Type);

internal sealed record RecordYield(IReadOnlyList<Term> Fields, DataType Type) : CheckedYield(Type);
