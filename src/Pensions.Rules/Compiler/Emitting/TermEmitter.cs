using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Emitting;

/// <summary>
/// Turns checked terms into code. Nothing here can fail, and nothing is emitted until a case needs it.
/// </summary>
internal static class TermEmitter
{
    /// <summary>The one parameter of all emitted code.</summary>
    public static readonly ParameterExpression Frame = Expression.Parameter(typeof(Frame), "frame");

    public static Code<Value> ValueCode(Term term) => Compile<Value>(() => Boxed(term));

    public static Code<bool> ConditionCode(Term term) => Compile<bool>(() => Unboxed(term));

    public static Code<T> Compile<T>(Func<Expression> body) =>
        new(() => Expression.Lambda<Func<Frame, T>>(body(), Frame).Compile());

    public static Template Template(CheckedTemplate template)
    {
        var parts = template.Parts.Select(part => new TemplatePart(part.Before, ValueCode(part.Term), part.Term.Type));
        return new Template([.. parts], template.Rest);
    }

    /// <summary>Gives a <see cref="Value"/>, which may be absent.</summary>
    public static Expression Boxed(Term term)
    {
        var tree = Emit(term);
        return tree.Type == typeof(Value) ? tree : Expression.New(typeof(Value).GetConstructor([tree.Type])!, tree);
    }

    /// <summary>Gives a number, a date, a bool, a string or an array of values.</summary>
    public static Expression Unboxed(Term term)
    {
        var tree = Emit(term);
        return tree.Type == typeof(Value) ? Expression.Property(tree, PropertyFor(term.Type.Kind)) : tree;
    }

    public static MethodCallExpression CallFrame(string method, params Expression[] arguments) =>
        Expression.Call(Frame, method, null, arguments);

    private static string PropertyFor(Kind kind) =>
        kind switch
        {
            Kind.Number => nameof(Value.Exact),
            Kind.Date => nameof(Value.Date),
            Kind.YesNo => nameof(Value.YesNo),
            Kind.Text => nameof(Value.Text),
            _ => nameof(Value.Items),
        };

    /// <summary>Boxed or not, whichever costs nothing.</summary>
    private static Expression Emit(Term term) =>
        term switch
        {
            NumberTerm literal => Number(literal.Number),
            TextTerm literal => Expression.Constant(string.Intern(literal.Text)),
            YesNoTerm literal => Expression.Constant(literal.Yes),
            SlotTerm variable => Slot(variable.Slot),
            ConstantTerm constant => Constant(constant.Constant),
            FieldTerm field => Expression.ArrayIndex(Unboxed(field.Record), Expression.Constant(field.Index)),
            NotTerm not => Expression.Not(Unboxed(not.Operand)),
            NegateTerm minus => Expression.Negate(Unboxed(minus.Operand)),
            BinaryTerm binary => Expression.MakeBinary(binary.Operator, Unboxed(binary.Left), Unboxed(binary.Right)),
            ChoiceTerm choice => Expression.Condition(Unboxed(choice.Test), Unboxed(choice.Yes), Unboxed(choice.No)),
            HasTerm has => Expression.Property(Boxed(has.Operand), nameof(Value.IsPresent)),
            FunctionTerm call => Function(call),
            _ => ListOperator((ListOperatorTerm)term),
        };

    /// <summary>
    /// A small number is written into the code, where an object would have to be fetched and unboxed.
    /// </summary>
    private static Expression Number(Exact number)
    {
        if (number.Box is not null)
        {
            return Expression.Constant(number);
        }

        var constructor = typeof(Exact).GetConstructor([typeof(long), typeof(object)])!;
        return Expression.New(constructor, Expression.Constant(number.Bits), Expression.Constant(null));
    }

    private static IndexExpression Slot(int slot) =>
        Expression.ArrayAccess(Expression.Field(Frame, nameof(Runtime.Frame.Slots)), Expression.Constant(slot));

    private static MethodCallExpression Constant(ConstantSymbol constant) =>
        CallFrame(
            nameof(Runtime.Frame.Constant),
            Expression.Constant(constant.Use.Index),
            Expression.Constant(constant.Slot)
        );

    private static Expression Function(FunctionTerm call)
    {
        var method = call.Function.Method;
        var arguments = call.Arguments.Select(Unboxed);
        if (call.Function.Folds)
        {
            return arguments.Aggregate((a, b) => Expression.Call(method, a, b));
        }

        var result = Expression.Call(method, arguments);
        return call.Function.Cost == 0 ? result : Expression.Block(Spend(call.Function.Cost), result);
    }

    private static MethodCallExpression Spend(int cost) =>
        Expression.Call(
            Expression.Property(Frame, nameof(Runtime.Frame.Run)),
            nameof(Run.Spend),
            null,
            Expression.Constant(cost)
        );

    private static MethodCallExpression ListOperator(ListOperatorTerm call)
    {
        var lambda = call.Lambda is null ? null : ValueCode(call.Lambda);
        var operators = Expression.Constant(new ListOperators(call.ItemSlot, lambda));
        return Expression.Call(operators, call.Name, null, Frame, Unboxed(call.List));
    }
}
