namespace Pensions.Rules.Compiler.Expressions;

/// <summary>A mistake in an expression. It ends the reading of that expression alone, and becomes a finding.</summary>
internal sealed class ExpressionError(string code, string message) : Exception(message)
{
    public string Code => code;

    public static ExpressionError Type(string message) => new("type-error", message);

    public static ExpressionError Syntax(string message) => new("syntax", message);
}
