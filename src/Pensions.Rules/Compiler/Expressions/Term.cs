using System.Linq.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>A checked expression, or a part of one.</summary>
/// <param name="Tree">Gives a number, a date, a bool, a string or an array of values; or a <see cref="Value"/>, which may be absent.</param>
/// <param name="Key">A normal spelling, so that two guards can be seen to be the same.</param>
internal sealed record Term(Expression Tree, DataType Type, string Key)
{
    public static readonly ParameterExpression Frame = Expression.Parameter(typeof(Frame), "frame");

    public bool Optional { get; init; }

    /// <summary>For a condition, what is known where it holds.</summary>
    public string[] IfTrue
    {
        get => field ?? [Key];
        init;
    }

    public string[] IfFalse
    {
        get => field ?? ["!" + Key];
        init;
    }

    public Expression Boxed =>
        Tree.Type == typeof(Value) ? Tree : Expression.New(typeof(Value).GetConstructor([Tree.Type])!, Tree);

    public Expression Unboxed =>
        Tree.Type != typeof(Value)
            ? Tree
            : Expression.Property(
                Tree,
                Type.Kind switch
                {
                    Kind.Number => nameof(Value.Exact),
                    Kind.Date => nameof(Value.Date),
                    Kind.YesNo => nameof(Value.YesNo),
                    Kind.Text => nameof(Value.Text),
                    _ => nameof(Value.Items),
                }
            );

    public static Expression Slot(int slot) =>
        Expression.ArrayAccess(Expression.Field(Frame, nameof(Runtime.Frame.Slots)), Expression.Constant(slot));

    /// <summary>A small number is written into the code, where an object would have to be fetched and unboxed.</summary>
    public static Expression Literal(Exact number) =>
        number.Box is not null
            ? Expression.Constant(number)
            : Expression.New(
                typeof(Exact).GetConstructors()[0],
                Expression.Constant(number.Bits),
                Expression.Constant(null)
            );

    public Code<Value> ToValue() => new(() => Boxed);

    public Code<bool> ToCondition() => new(() => Unboxed);
}

/// <summary>A delegate that is compiled when a case first reaches it, so that one calculation starts quickly.</summary>
internal sealed class Code<T>
{
    public Code(Func<Expression> tree) =>
        Run = frame => (Run = Expression.Lambda<Func<Frame, T>>(tree(), Term.Frame).Compile())(frame);

    public Func<Frame, T> Run { get; private set; }
}
