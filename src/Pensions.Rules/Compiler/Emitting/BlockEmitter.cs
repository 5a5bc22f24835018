using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Emitting;

/// <summary>
/// Emits steps that run in order. They are fused into a few methods, since calling a delegate for each cost more than
/// their arithmetic.
/// </summary>
internal static class BlockEmitter
{
    /// <summary>
    /// In bytes of JSON. One vast method would need a vast stack frame, and the JIT would not optimise it.
    /// </summary>
    private const int LargestPart = 8000;

    public static Block Emit(IReadOnlyList<CheckedStep> checkedSteps)
    {
        var steps = checkedSteps.Select(step => new EmittedStep(step, StepEmitter.Emit(step))).ToList();
        var parts = Split(steps).Select(part => TermEmitter.Compile<bool>(() => Fuse(part)));
        return new Block([.. steps.Select(step => step.Step)], [.. parts]);
    }

    private static List<List<EmittedStep>> Split(List<EmittedStep> steps)
    {
        var parts = new List<List<EmittedStep>>();
        var partSize = 0;
        foreach (var step in steps)
        {
            var size = step.Checked.Definition.Written.Size;
            if (parts.Count == 0 || partSize + size > LargestPart)
            {
                parts.Add([]);
                partSize = 0;
            }

            parts[^1].Add(step);
            partSize += size;
        }

        return parts;
    }

    /// <summary>Gives false as soon as the calculation has stopped.</summary>
    private static BlockExpression Fuse(List<EmittedStep> steps)
    {
        var end = Expression.Label(typeof(bool));
        var stop = Expression.Return(end, Expression.Constant(false));
        var statements = new List<Expression>();
        foreach (var step in steps)
        {
            var stepNumber = Expression.Field(TermEmitter.Frame, nameof(Frame.StepNumber));
            statements.Add(Expression.Assign(stepNumber, Expression.Constant(step.Checked.Number)));
            statements.Add(Statement(step, stop));
        }

        statements.Add(Expression.Label(end, Expression.Constant(true)));
        return Expression.Block(statements);
    }

    private static Expression Statement(EmittedStep step, Expression stop)
    {
        var work = Work(step, stop);
        if (step.Checked.When is not { } when)
        {
            return work;
        }

        return Expression.IfThenElse(TermEmitter.Unboxed(when), work, Skipped(step));
    }

    private static Expression Work(EmittedStep step, Expression stop)
    {
        if (step.Checked.Work is ComputeWork compute)
        {
            return Keep(step.Step, compute.Value, branch: 0);
        }

        // Every other kind has a Run method, which gives false when the calculation has stopped.
        var arguments = step.Checked.Work is LookupWork lookup ? LookupArguments(lookup) : [];
        var goesOn = Expression.Call(
            Expression.Constant(step.Step),
            nameof(LookupStep.Run),
            null,
            [TermEmitter.Frame, .. arguments]
        );
        return Expression.IfThen(Expression.Not(goesOn), stop);
    }

    /// <summary>
    /// A skipped step must still write its slot, since within <c>each</c> that holds the last turn's value.
    /// </summary>
    private static Expression Skipped(EmittedStep step)
    {
        if (step.Checked.Slot is not { } slot)
        {
            return Expression.Empty();
        }

        if (step.Checked.Work.Otherwise is not { } otherwise)
        {
            return TermEmitter.CallFrame(nameof(Frame.Clear), Expression.Constant(slot));
        }

        if (step.Step.Otherwise!.IsNil)
        {
            return TermEmitter.CallFrame(nameof(Frame.SetNil), Expression.Constant(slot));
        }

        return Keep(step.Step, otherwise, Fallback.Branch);
    }

    private static MethodCallExpression Keep(Step step, Term value, int branch) =>
        TermEmitter.CallFrame(
            nameof(Frame.Keep),
            Expression.Constant(step),
            TermEmitter.Boxed(value),
            Expression.Constant(branch)
        );

    private static Expression[] LookupArguments(LookupWork lookup)
    {
        // Language 1 finds a fraction to be a fault before it looks for the table.
        var isWhole =
            lookup is { Row.Type.Kind: Kind.Number, Choices: [{ Use.Shape.Language: LanguageVersion.One }, ..] };
        var row = isWhole ? WholeValue(lookup.Row) : TermEmitter.Boxed(lookup.Row);
        Expression months = lookup.Month is null ? Expression.Constant(0) : Whole(lookup.Month);
        var column = lookup.ColumnFrom is null
            ? Expression.Default(typeof(Value))
            : TermEmitter.Boxed(lookup.ColumnFrom);
        var key = Expression.New(typeof(CellKey).GetConstructors()[0], row, months, column);
        return [ChosenTable(lookup.Choices), key];
    }

    /// <summary>Gives the position of the first choice whose condition holds.</summary>
    private static Expression ChosenTable(IReadOnlyList<CheckedTableChoice> choices)
    {
        Expression chosen = Expression.Constant(LookupStep.NoChoice);
        for (var i = choices.Count - 1; i >= 0; i--)
        {
            var position = Expression.Constant(i);
            chosen = choices[i].When is { } when
                ? Expression.Condition(TermEmitter.Unboxed(when), position, chosen)
                : position;
        }

        return chosen;
    }

    private static NewExpression WholeValue(Term number) =>
        Expression.New(
            typeof(Value).GetConstructor([typeof(Exact)])!,
            Expression.Convert(Whole(number), typeof(Exact))
        );

    private static MethodCallExpression Whole(Term number) =>
        Expression.Call(typeof(Functions), nameof(Functions.Whole), null, TermEmitter.Unboxed(number));

    private sealed record EmittedStep(CheckedStep Checked, Step Step);
}
