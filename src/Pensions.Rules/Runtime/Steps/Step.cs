using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>What every kind of step has.</summary>
/// <param name="Name">The name that it sets, or the code of its notice.</param>
/// <param name="Place">Where it is, for findings and faults.</param>
/// <param name="Number">Its place among all the workflow's steps, from 1.</param>
/// <param name="Size">The length of its JSON.</param>
internal sealed record StepHead(
    string Name,
    string Place,
    string Label,
    string? Paragraph,
    string? When,
    Term? Condition,
    int Number,
    int Size
);

internal abstract class Step(StepHead head)
{
    public StepHead Head => head;

    public JsonEncodedText JsonName { get; } = JsonEncodedText.Encode(head.Name);

    /// <summary>Where its value goes. Stops and notices have none.</summary>
    public int Slot { get; set; } = -1;

    public DataType Type { get; init; } = DataType.Text;

    /// <summary>The value when the condition does not hold. With none, the value is absent.</summary>
    public Fallback? Otherwise { get; init; }

    /// <summary>The ways through it that examples must reach.</summary>
    public virtual int Branches => 1;

    public virtual Step[] Inner => [];

    /// <summary>What it does, in the workflow's own notation.</summary>
    public abstract string Formula(int branch = 0);

    public virtual string? ParagraphOf(int branch) => head.Paragraph;

    /// <param name="stop">Leaves the block, when the calculation has stopped.</param>
    public Expression Emit(Expression stop)
    {
        var work = Work();
        if (work.Type == typeof(bool))
            work = Expression.IfThen(Expression.Not(work), stop);
        return Expression.Block(
            Expression.Assign(Expression.Field(Term.Frame, nameof(Frame.StepNumber)), Expression.Constant(head.Number)),
            head.Condition is { } condition ? Expression.IfThenElse(condition.Unboxed, work, Skipped()) : work
        );
    }

    /// <summary>What it does when its condition holds. If that can stop the calculation, it gives false when it has.</summary>
    protected abstract Expression Work();

    /// <summary>Calls one of this step's own methods, with the frame first.</summary>
    protected Expression Call(string method, params Expression[] arguments) =>
        Expression.Call(Expression.Constant(this), method, null, [Term.Frame, .. arguments]);

    /// <summary>Sets the step's value, and adds it to the working.</summary>
    protected Expression Keep(Term term, int branch) =>
        Expression.Call(
            Term.Frame,
            nameof(Frame.Keep),
            null,
            Expression.Constant(this),
            term.Boxed,
            Expression.Constant(branch)
        );

    /// <summary>Within <c>each</c>, the slot may hold the last turn's value.</summary>
    private Expression Skipped() =>
        Slot < 0
            ? Expression.Empty()
            : Otherwise switch
            {
                null => Expression.Call(Term.Frame, nameof(Frame.Clear), null, Expression.Constant(Slot)),
                { IsNil: true } => Expression.Call(Term.Frame, nameof(Frame.SetNil), null, Expression.Constant(Slot)),
                _ => Keep(Otherwise.Term, Fallback.Branch),
            };
}

internal sealed record Fallback(string Text, Term Term)
{
    public const int Branch = -1;

    /// <summary>A part that does not arise is left out of the working.</summary>
    public bool IsNil { get; } = Text == "0";
}
