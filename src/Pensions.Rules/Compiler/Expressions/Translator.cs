using System.Linq.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>
/// Checks the parser's tree and builds the one that runs. It is an allow-list: only the nodes named here have a
/// translation, and every number in the result is a decimal.
/// </summary>
internal sealed partial class Translator(Scope scope, Rewriter rewriter)
{
    private readonly Dictionary<ParameterExpression, Term> items = [];

    /// <summary>A value that is sure to be present, given the facts.</summary>
    public Term Present(Expression node, string[] facts)
    {
        var term = Translate(node, facts);
        return !term.Optional
            ? term
            : throw new ExpressionError(
                "unguarded",
                $"'{term.Key}' may be absent here. Guard it with has({term.Key}) or with its own step's 'when', or give it a default or an 'otherwise'."
            );
    }

    public Term Translate(Expression node, string[] facts) =>
        node switch
        {
            ParameterExpression parameter => items.GetValueOrDefault(parameter)
                ?? Symbol(rewriter.Symbols.GetValueOrDefault(parameter), facts),
            ConstantExpression { Value: bool yes } => new Term(node, DataType.YesNo, yes ? "true" : "false"),
            UnaryExpression { NodeType: ExpressionType.Convert } convert => Translate(convert.Operand, facts),
            UnaryExpression { NodeType: ExpressionType.Not } not when Of(Kind.YesNo, not.Operand, facts) is var a =>
                new Term(Expression.Not(a.Unboxed), a.Type, "!" + a.Key) { IfTrue = a.IfFalse, IfFalse = a.IfTrue },
            UnaryExpression { NodeType: ExpressionType.Negate } minus
                when Of(Kind.Number, minus.Operand, facts) is var a => new Term(
                Expression.Negate(a.Unboxed),
                a.Type,
                "-" + a.Key
            ),
            BinaryExpression binary => Binary(binary, facts),
            ConditionalExpression choice => Choice(choice, facts),
            MethodCallExpression { Object: { } target } call when call.Method.DeclaringType == typeof(IStand) =>
                FieldOrFunction(target, call, facts),
            MethodCallExpression call when call.Method.DeclaringType == typeof(Enumerable) => ListOperator(call, facts),
            _ => throw NotAllowed(),
        };

    private static ExpressionError NotAllowed() => ExpressionError.Type("These values cannot be combined in this way.");

    private static bool Guarded(string key, string[] facts) => facts.Contains($"has({key})");

    private static Term Symbol(object? meaning, string[] facts) =>
        meaning switch
        {
            decimal number => new Term(Term.Literal(number), DataType.Number, Show.Number(number)),
            string text => new Term(
                Expression.Constant(string.Intern(text)),
                DataType.Text with
                {
                    Choices = [text],
                },
                $"'{text}'"
            ),
            ConstantSymbol constant => new Term(
                Expression.Call(
                    Term.Frame,
                    nameof(Frame.Constant),
                    null,
                    Expression.Constant(constant.Use),
                    Expression.Constant(constant.Slot)
                ),
                constant.Type,
                constant.Name
            ),
            Variable variable => new Term(Term.Slot(variable.Slot), variable.Type!, variable.Name)
            {
                Optional =
                    variable.Optional
                    && !Guarded(variable.Name, facts)
                    && variable.PresentWhen?.All(facts.Contains) != true,
            },
            _ => throw NotAllowed(),
        };

    private Term Of(Kind kind, Expression node, string[] facts) =>
        Present(node, facts) is var term && term.Type.Kind == kind
            ? term
            : throw ExpressionError.Type($"Expected {new DataType(kind)}, but '{term.Key}' is {term.Type}.");

    private Term Binary(BinaryExpression node, string[] facts)
    {
        var op = node.NodeType;
        var a = op is ExpressionType.AndAlso or ExpressionType.OrElse
            ? Of(Kind.YesNo, node.Left, facts)
            : Present(node.Left, facts);
        var b = Of(
            a.Type.Kind,
            node.Right,
            op == ExpressionType.AndAlso ? [.. facts, .. a.IfTrue]
                : op == ExpressionType.OrElse ? [.. facts, .. a.IfFalse]
                : facts
        );
        Term Make(string sign, DataType type) =>
            new(Expression.MakeBinary(op, a.Unboxed, b.Unboxed), type, $"({a.Key} {sign} {b.Key})");
        Term Compare(string sign, string opposite) =>
            Make(sign, DataType.YesNo) with
            {
                IfFalse = [$"({a.Key} {opposite} {b.Key})"],
            };

        var (number, ordered) = (a.Type.Kind == Kind.Number, a.Type.Kind is Kind.Number or Kind.Date);
        if (a.Type.Choices is { } left && b.Type.Choices is { } right && !left.Intersect(right).Any())
        {
            var (typed, choices) = left.Count == 1 ? (left[0], right) : (right[0], left);
            throw ExpressionError.Type(
                $"'{typed}' is not one of the choices, which are {Show.Either(choices)}.{Spelling.DidYouMean(typed, choices)}"
            );
        }

        return op switch
        {
            ExpressionType.AndAlso => Make("and", a.Type) with { IfTrue = [.. a.IfTrue, .. b.IfTrue] },
            ExpressionType.OrElse => Make("or", a.Type) with { IfFalse = [.. a.IfFalse, .. b.IfFalse] },
            ExpressionType.Add when number => Make("+", DataType.Common(a.Type, b.Type)!),
            ExpressionType.Subtract when number => Make("-", DataType.Common(a.Type, b.Type)!),
            ExpressionType.Multiply when number => Make(
                "*",
                a.Type.Unit == Unit.Money || b.Type.Unit == Unit.Money ? DataType.Money : DataType.Number
            ),
            ExpressionType.Divide when number => Make(
                "/",
                a.Type.Unit == Unit.Money && b.Type.Unit != Unit.Money ? DataType.Money : DataType.Number
            ),
            ExpressionType.Modulo when number => Make("%", a.Type),
            ExpressionType.Equal when a.Type.IsScalar => Compare("==", "!="),
            ExpressionType.NotEqual when a.Type.IsScalar => Compare("!=", "=="),
            ExpressionType.LessThan when ordered => Compare("<", ">="),
            ExpressionType.LessThanOrEqual when ordered => Compare("<=", ">"),
            ExpressionType.GreaterThan when ordered => Compare(">", "<="),
            ExpressionType.GreaterThanOrEqual when ordered => Compare(">=", "<"),
            _ => throw NotAllowed(),
        };
    }

    private Term Choice(ConditionalExpression node, string[] facts)
    {
        var test = Of(Kind.YesNo, node.Test, facts);
        var (yes, no) = (
            Present(node.IfTrue, [.. facts, .. test.IfTrue]),
            Present(node.IfFalse, [.. facts, .. test.IfFalse])
        );
        var type = DataType.Common(yes.Type, no.Type)
            ?? throw ExpressionError.Type($"The two sides of ':' differ: one is {yes.Type}, the other {no.Type}.");
        return new Term(
            Expression.Condition(test.Unboxed, yes.Unboxed, no.Unboxed),
            type,
            $"({test.Key} ? {yes.Key} : {no.Key})"
        );
    }
}
