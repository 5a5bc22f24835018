using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler.Expressions;

internal enum TokenKind
{
    Number,
    Text,
    Name,
    Symbol,
}

internal sealed record Token(TokenKind Kind, string Text)
{
    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;
}

/// <summary>Splits an expression, and enforces the limits that keep the parser from overflowing the stack.</summary>
internal static class Tokens
{
    public static readonly string[] Keywords = ["and", "or", "not", "true", "false"];

    public static readonly string[] Symbols =
    [
        "=>",
        "==",
        "!=",
        "<=",
        ">=",
        "&&",
        "||",
        "<",
        ">",
        "!",
        "+",
        "-",
        "*",
        "/",
        "%",
        "(",
        ")",
        ",",
        ".",
        "?",
        ":",
    ];

    public static List<Token> Of(string text)
    {
        if (text.Length > Limits.ExpressionLength)
            throw new ExpressionError(
                "limit",
                $"An expression may have at most {Show.Count(Limits.ExpressionLength)} characters."
            );
        var tokens = new List<Token>();
        for (var at = 0; at < text.Length; )
        {
            if (char.IsWhiteSpace(text[at]))
                at++;
            else
                tokens.Add(Next(text, ref at));
        }

        CheckDepth(tokens);
        return tokens.Count > 0 ? tokens : throw ExpressionError.Syntax("The expression is empty.");
    }

    private static Token Next(string text, ref int at)
    {
        var (start, first) = (at, text[at]);
        if (first is '\'' or '"')
        {
            at = text.IndexOf(first, start + 1) + 1;
            return at > 0
                ? new Token(TokenKind.Text, text[(start + 1)..(at - 1)])
                : throw ExpressionError.Syntax("A quotation mark is never closed.");
        }

        if (char.IsAsciiLetterOrDigit(first))
        {
            var number = char.IsAsciiDigit(first);
            while (at < text.Length && (char.IsAsciiLetterOrDigit(text[at]) || (number && text[at] == '.')))
                at++;
            var word = text[start..at];
            return new Token(
                number ? TokenKind.Number
                    : Keywords.Contains(word) ? TokenKind.Symbol
                    : TokenKind.Name,
                word
            );
        }

        foreach (var symbol in Symbols)
        {
            if (string.CompareOrdinal(text, start, symbol, 0, symbol.Length) != 0)
                continue;
            at += symbol.Length;
            return new Token(TokenKind.Symbol, symbol);
        }

        throw ExpressionError.Syntax(
            $"{Show.Quoted(first.ToString())} has no meaning in an expression.{(first == '=' ? " Did you mean '=='?" : "")}"
        );
    }

    /// <summary>Brackets, choices with <c>?</c> and runs of signs each send the parser one level deeper.</summary>
    private static void CheckDepth(List<Token> tokens)
    {
        var outer = new Stack<int>();
        var (depth, signs) = (0, 0);
        foreach (var token in tokens)
        {
            if (token.Is("("))
            {
                outer.Push(depth);
                depth += signs + 1;
            }

            if (token.Is(")") && !outer.TryPop(out depth))
                throw ExpressionError.Syntax("A closing bracket has no opening one.");
            if (token.Is("?") || token.Is("=>"))
                depth++;
            signs = token.Is("!") || token.Is("not") || token.Is("-") || token.Is("+") ? signs + 1 : 0;
            if (depth + signs > Limits.ExpressionDepth)
                throw new ExpressionError(
                    "limit",
                    $"An expression may be nested at most {Limits.ExpressionDepth} deep."
                );
        }

        if (outer.Count > 0)
            throw ExpressionError.Syntax("A bracket is never closed.");
    }
}
