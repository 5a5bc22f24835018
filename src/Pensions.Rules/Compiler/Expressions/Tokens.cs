using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>Splits an expression, and enforces the limits that keep the parser from overflowing the stack.</summary>
internal static class Tokens
{
    public static readonly string[] Keywords = ["and", "or", "not", "true", "false"];

    /// <summary>The longer come first, so that <c>&lt;=</c> is never taken for <c>&lt;</c>.</summary>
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
        {
            throw ExpressionError.Limit(
                $"An expression may have at most {Show.Count(Limits.ExpressionLength)} characters."
            );
        }

        var tokens = new List<Token>();
        var at = 0;
        while (at < text.Length)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                at++;
                continue;
            }

            var token = TokenAt(text, at);
            tokens.Add(token);
            var quotes = token.Kind == TokenKind.Text ? 2 : 0;
            at += token.Text.Length + quotes;
        }

        if (tokens.Count == 0)
        {
            throw ExpressionError.Syntax("The expression is empty.");
        }

        CheckDepth(tokens);
        return tokens;
    }

    /// <summary>Whether an input, a step or an item may be called this.</summary>
    public static bool CanBeName(string name) => Spelling.IsIdentifier(name) && !Keywords.Contains(name);

    private static Token TokenAt(string text, int start)
    {
        if (text[start] is '\'' or '"')
        {
            return TextAt(text, start);
        }

        return char.IsAsciiLetterOrDigit(text[start]) ? WordAt(text, start) : SymbolAt(text, start);
    }

    private static Token TextAt(string text, int start)
    {
        var close = text.IndexOf(text[start], start + 1);
        if (close < 0)
        {
            throw ExpressionError.Syntax("A quotation mark is never closed.");
        }

        return new Token(TokenKind.Text, text[(start + 1)..close]);
    }

    /// <summary>A number takes in any letters and points that follow it, so that <c>1e3</c> is refused whole.</summary>
    private static Token WordAt(string text, int start)
    {
        var isNumber = char.IsAsciiDigit(text[start]);
        var end = start;
        while (end < text.Length && (char.IsAsciiLetterOrDigit(text[end]) || (isNumber && text[end] == '.')))
        {
            end++;
        }

        var word = text[start..end];
        if (isNumber)
        {
            return new Token(TokenKind.Number, word);
        }

        return new Token(Keywords.Contains(word) ? TokenKind.Symbol : TokenKind.Name, word);
    }

    private static Token SymbolAt(string text, int start)
    {
        foreach (var symbol in Symbols)
        {
            if (text.AsSpan(start).StartsWith(symbol, StringComparison.Ordinal))
            {
                return new Token(TokenKind.Symbol, symbol);
            }
        }

        var suggestion = text[start] switch
        {
            '=' => " Did you mean '=='?",
            '^' => " Did you mean power(x, y)?",
            _ => "",
        };
        throw ExpressionError.Syntax(
            $"{Show.Quoted(text[start].ToString())} has no meaning in an expression.{suggestion}"
        );
    }

    /// <summary>
    /// Brackets, lambdas, choices with <c>?</c> and runs of signs each send the parser one level deeper.
    /// </summary>
    private static void CheckDepth(List<Token> tokens)
    {
        var outerDepths = new Stack<int>();
        var depth = 0;
        var signs = 0;
        foreach (var token in tokens)
        {
            if (token.Is("("))
            {
                outerDepths.Push(depth);
                depth += signs + 1;
            }
            else if (token.Is(")"))
            {
                if (outerDepths.Count == 0)
                {
                    throw ExpressionError.Syntax("A closing bracket has no opening one.");
                }

                depth = outerDepths.Pop();
            }
            else if (token.Is("?") || token.Is("=>"))
            {
                depth++;
            }

            signs = IsSign(token) ? signs + 1 : 0;
            if (depth + signs > Limits.ExpressionDepth)
            {
                throw ExpressionError.Limit($"An expression may be nested at most {Limits.ExpressionDepth} deep.");
            }
        }

        if (outerDepths.Count > 0)
        {
            throw ExpressionError.Syntax("A bracket is never closed.");
        }
    }

    private static bool IsSign(Token token) => token.Is("!") || token.Is("not") || token.Is("-") || token.Is("+");
}
