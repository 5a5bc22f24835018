using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Phrasing;

/// <summary>The operators, with only the brackets that they need.</summary>
internal static class OperatorWords
{
    private const int MonthsInYear = 12;

    public static Phrase Arithmetic(ExpressionType operation, Phrase left, Phrase right) =>
        operation switch
        {
            ExpressionType.Add => Join(Tightness.Sum, left.AtLeast(Tightness.Sum), " + ", After(right, Tightness.Sum)),
            ExpressionType.Subtract => Join(
                Tightness.Sum,
                left.AtLeast(Tightness.Sum),
                " − ",
                After(right, Tightness.Quotient)
            ),
            ExpressionType.Multiply => Multiply(left, right),
            ExpressionType.Divide => Join(
                Tightness.Quotient,
                left.AtLeast(Tightness.Quotient),
                " ÷ ",
                right.AtLeast(Tightness.Single)
            ),
            _ => Phrase.Fill(
                Tightness.Words,
                "the remainder when {0} is divided by {1}",
                left.AsOperand(),
                right.AsOperand()
            ),
        };

    public static Phrase Negate(Phrase operand) =>
        Phrase.Of(Tightness.Negative, "−", operand.AtLeast(Tightness.Single));

    /// <summary>The months of an age in years and months, which is the commonest remainder. Otherwise null.</summary>
    public static Phrase? OddMonths(BinaryTerm term, Func<Term, Phrase> write)
    {
        if (term is not { Operator: ExpressionType.Modulo, Left: FunctionTerm months, Right: NumberTerm divisor })
        {
            return null;
        }

        if (months.Function.Name != "completeMonths" || divisor.Number != MonthsInYear)
        {
            return null;
        }

        var dates = months.Arguments.Select(date => write(date).AsOperand());
        return Phrase.Fill(Tightness.Words, "the months beyond whole years from {0} to {1}", [.. dates]);
    }

    /// <param name="holds">False to say the opposite.</param>
    public static Phrase Compare(BinaryTerm comparison, bool holds, Phrase left, Phrase right)
    {
        var operation = holds ? comparison.Operator : Opposite(comparison.Operator);
        var verb = comparison.Left.Type.Kind == Kind.Date ? VerbForDates(operation) : Verb(operation);
        return Join(Tightness.Comparison, left.AtLeast(Tightness.Words), $" {verb} ", right.AtLeast(Tightness.Words));
    }

    private static Phrase Multiply(Phrase left, Phrase right)
    {
        var tightness = left.Tightness == Tightness.Quotient ? Tightness.Quotient : Tightness.Product;
        return Join(tightness, left.AtLeast(Tightness.Quotient), " × ", After(right, Tightness.Product));
    }

    private static Phrase Join(Tightness tightness, Phrase left, string sign, Phrase right) =>
        Phrase.Of(tightness, left, sign, right);

    /// <summary>A negative value is in brackets, so that two signs do not meet.</summary>
    private static Phrase After(Phrase right, Tightness needed) =>
        right.AtLeast(right.Tightness == Tightness.Negative ? Tightness.Single : needed);

    private static ExpressionType Opposite(ExpressionType operation) =>
        operation switch
        {
            ExpressionType.Equal => ExpressionType.NotEqual,
            ExpressionType.NotEqual => ExpressionType.Equal,
            ExpressionType.LessThan => ExpressionType.GreaterThanOrEqual,
            ExpressionType.LessThanOrEqual => ExpressionType.GreaterThan,
            ExpressionType.GreaterThan => ExpressionType.LessThanOrEqual,
            _ => ExpressionType.LessThan,
        };

    private static string Verb(ExpressionType operation) =>
        operation switch
        {
            ExpressionType.Equal => "is",
            ExpressionType.NotEqual => "is not",
            ExpressionType.LessThan => "is less than",
            ExpressionType.LessThanOrEqual => "is not more than",
            ExpressionType.GreaterThan => "is more than",
            _ => "is not less than",
        };

    private static string VerbForDates(ExpressionType operation) =>
        operation switch
        {
            ExpressionType.LessThan => "is before",
            ExpressionType.LessThanOrEqual => "is on or before",
            ExpressionType.GreaterThan => "is after",
            ExpressionType.GreaterThanOrEqual => "is on or after",
            _ => Verb(operation),
        };
}
