namespace Pensions.Rules.Compiler.Expressions;

/// <summary>What a token of an expression can be. Operators, brackets and keywords are all symbols.</summary>
internal enum TokenKind
{
    Number,
    Text,
    Name,
    Symbol,
}

/// <param name="Text">For a text, without its quotes. A keyword is a symbol.</param>
internal sealed record Token(TokenKind Kind, string Text)
{
    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;
}
