namespace Pensions.Rules.Compiler.Expressions;

/// <summary>A mistake in an expression. It ends the reading of that expression alone, and becomes a finding.</summary>
internal sealed class ExpressionError(string code, string message) : Exception(message)
{
    public string Code => code;

    public static ExpressionError Type(string message) => new("type-error", message);

    public static ExpressionError Syntax(string message) => new("syntax", message);

    public static ExpressionError UnknownName(string message) => new("unknown-name", message);

    public static ExpressionError Limit(string message) => new("limit", message);

    /// <summary>For anything that the parser accepts and the language does not.</summary>
    public static ExpressionError NotAllowed() => Type("These values cannot be combined in this way.");
}
