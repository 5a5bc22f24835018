using System.Linq.Expressions;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>An expression as the parser is given it, with every literal and name replaced by a parameter.</summary>
/// <param name="ItemNames">
/// What the author called the parameter of each lambda, in the order written. The parser drops the names.
/// </param>
internal sealed record RewrittenExpression(
    string Text,
    IReadOnlyDictionary<ParameterExpression, Symbol> Symbols,
    IReadOnlyList<string> ItemNames
);
