using Pensions.Rules.Compiler.Expressions;

namespace Pensions.Rules.Phrasing;

/// <summary>Walks a term.</summary>
internal static class TermParts
{
    /// <summary>The term and all that lies within it.</summary>
    public static IEnumerable<Term> WithAllParts(this Term whole)
    {
        var waiting = new Stack<Term>([whole]);
        while (waiting.TryPop(out var term))
        {
            yield return term;
            foreach (var part in PartsOf(term))
            {
                waiting.Push(part);
            }
        }
    }

    public static bool Reads(this Term term, int slot) =>
        term.WithAllParts().Any(part => part is SlotTerm variable && variable.Slot == slot);

    private static IEnumerable<Term> PartsOf(Term term) =>
        term switch
        {
            FieldTerm field => [field.Record],
            NotTerm not => [not.Operand],
            NegateTerm minus => [minus.Operand],
            BinaryTerm binary => [binary.Left, binary.Right],
            ChoiceTerm choice => [choice.Test, choice.Yes, choice.No],
            HasTerm has => [has.Operand],
            FunctionTerm call => call.Arguments,
            ListOperatorTerm { Lambda: { } lambda } list => [list.List, lambda],
            ListOperatorTerm list => [list.List],
            _ => [],
        };
}
