using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Values;

namespace Pensions.Rules.Phrasing;

/// <summary>Every list operator in words. In each pattern, <c>{0}</c> is the list and <c>{1}</c> the lambda.</summary>
internal static class ListWords
{
    /// <param name="holds">For an operator that gives a yes or no, false says the opposite.</param>
    public static Phrase Of(ListOperatorTerm term, Phrase list, Phrase? lambda, bool holds = true)
    {
        if (lambda is null)
        {
            var tightness = term.Type.Kind == Kind.YesNo ? Tightness.Comparison : Tightness.Words;
            return Phrase.Fill(tightness, Bare(term, holds), list);
        }

        return WithCondition(term.Name, holds) is { } pattern
            ? Phrase.Fill(Tightness.Open, pattern, list, lambda.AtLeast(Tightness.Or))
            : Phrase.Fill(Tightness.Open, WithValue(term), list, lambda.AsOperand());
    }

    /// <summary>The function that does to two values what Max or Min does to a list.</summary>
    public static string FunctionLike(ListOperatorTerm extreme)
    {
        if (extreme.Type.Kind == Kind.Date)
        {
            return extreme.Name == nameof(ListOperators.Max) ? "later" : "earlier";
        }

        return extreme.Name == nameof(ListOperators.Max) ? "max" : "min";
    }

    private static string Bare(ListOperatorTerm term, bool holds) =>
        term.Name switch
        {
            nameof(ListOperators.Distinct) => "{0} without repeats",
            nameof(ListOperators.OrderBy) => "{0} in rising order",
            nameof(ListOperators.OrderByDescending) => "{0} in falling order",
            nameof(ListOperators.First) => "the first item of {0}",
            nameof(ListOperators.Last) => "the last item of {0}",
            nameof(ListOperators.Any) => holds ? "{0} has an item" : "{0} has no items",
            nameof(ListOperators.Count) => "the number of items of {0}",
            nameof(ListOperators.Sum) => "the total of {0}",
            nameof(ListOperators.Max) or nameof(ListOperators.Min) => $"the {Superlative(term)} of {{0}}",
            _ => throw NoWords(term),
        };

    private static string? WithCondition(string name, bool holds) =>
        name switch
        {
            nameof(ListOperators.Where) => "the items of {0} where {1}",
            nameof(ListOperators.First) => "the first item of {0} where {1}",
            nameof(ListOperators.Last) => "the last item of {0} where {1}",
            nameof(ListOperators.Count) => "the number of items of {0} where {1}",
            nameof(ListOperators.Any) => holds
                ? "there is an item of {0} where {1}"
                : "there is no item of {0} where {1}",
            nameof(ListOperators.All) => holds
                ? "every item of {0} is one where {1}"
                : "not every item of {0} is one where {1}",
            _ => null,
        };

    private static string WithValue(ListOperatorTerm term) =>
        term.Name switch
        {
            nameof(ListOperators.Select) => "for each item of {0}: {1}",
            nameof(ListOperators.OrderBy) => "{0} in rising order of {1}",
            nameof(ListOperators.OrderByDescending) => "{0} in falling order of {1}",
            nameof(ListOperators.Sum) => "the total, over {0}, of {1}",
            nameof(ListOperators.Max) or nameof(ListOperators.Min) => $"the {Superlative(term)}, over {{0}}, of {{1}}",
            _ => throw NoWords(term),
        };

    private static string Superlative(ListOperatorTerm extreme) => FunctionWords.Superlative(FunctionLike(extreme));

    private static KeyNotFoundException NoWords(ListOperatorTerm term) =>
        new($"The operator '{term.Name}' has no words.");
}
