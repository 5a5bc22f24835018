using Pensions.Rules.Runtime;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>
/// Follows the type of the latest operand as the tokens go by, so that a field is looked for in the record before its
/// dot. Two records may each have a field of one name and of different kinds, and the parser must be told the right
/// one.
/// </summary>
/// <remarks>
/// Only records and lists need to be followed truly. No operator gives either, except <c>?:</c>, whose sides agree. So
/// in a sound expression, a bracket or a lambda that gives one has the type of its last operand.
/// </remarks>
internal sealed class OperandTracker
{
    private readonly Stack<Bracket> brackets = new();
    private Bracket? nextBracket;

    /// <summary>Null where it is not known.</summary>
    public DataType? Latest { get; set; }

    /// <summary>How many brackets are open.</summary>
    public int Depth => brackets.Count;

    /// <summary>The type of an item of the list whose operator's bracket is the innermost.</summary>
    public DataType? Item => brackets.TryPeek(out var bracket) ? bracket.List?.Item : null;

    /// <summary>The next bracket belongs to this operator, on the latest operand.</summary>
    public void ExpectListOperator(string name) => nextBracket = new Bracket(name, Latest);

    public void Open()
    {
        brackets.Push(nextBracket ?? new Bracket(ListOperator: null, List: null));
        nextBracket = null;
        Latest = null;
    }

    public void Close()
    {
        var bracket = brackets.Pop();
        Latest = bracket.ListOperator switch
        {
            null => Latest,
            nameof(ListOperators.Select) => Latest is null ? null : DataType.ListOf(Latest),
            nameof(ListOperators.First) or nameof(ListOperators.Last) => bracket.List?.Item,
            nameof(ListOperators.Where) or nameof(ListOperators.Distinct) => bracket.List,
            nameof(ListOperators.OrderBy) or nameof(ListOperators.OrderByDescending) => bracket.List,
            _ => null,
        };
    }

    private sealed record Bracket(string? ListOperator, DataType? List);
}
