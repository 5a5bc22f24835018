using System.Linq.Expressions;
using System.Text.RegularExpressions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;
using RulesEngine.ExpressionBuilders;
using RulesEngine.Models;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>Takes an expression through the token pass, RulesEngine's parser and the translator.</summary>
internal static partial class ExpressionReader
{
    private static readonly RuleExpressionParser Parser = new(
        new ReSettings
        {
            CustomTypes = [typeof(IStand)],
            IsExpressionCaseSensitive = true,
            AutoRegisterInputType = false,
        }
    );

    /// <summary>The parser does not promise to be safe across threads.</summary>
    private static readonly Lock Parsing = new();

    /// <summary>Null if it is in error, which is then reported at <paramref name="place"/>.</summary>
    public static Term? Read(
        this Scope scope,
        string? text,
        Fields place,
        Kind? kind = null,
        string[]? facts = null,
        bool mayBeAbsent = false
    )
    {
        if (text is null)
            return null;
        var errors = new List<ExpressionError>();
        try
        {
            var rewriter = new Rewriter(scope, Tokens.Of(text));
            errors = rewriter.Errors;
            if (rewriter.Rewrite() is { } rewritten)
            {
                var (tree, translator) = (
                    Parse(rewritten, [.. rewriter.Symbols.Keys]),
                    new Translator(scope, rewriter)
                );
                facts = [.. scope.Facts, .. facts ?? []];
                var term = mayBeAbsent ? translator.Translate(tree, facts) : translator.Present(tree, facts);
                return kind is null || term.Type.Kind == kind
                    ? term
                    : throw ExpressionError.Type($"Expected {new DataType(kind.Value)}, but this gives {term.Type}.");
            }
        }
        catch (ExpressionError error)
        {
            errors.Add(error);
        }

        foreach (var error in errors.DistinctBy(e => e.Message))
            place.Error(error.Code, $"In {Show.Quoted(text)}: {error.Message}");
        return null;
    }

    /// <summary>The variables that an expression names.</summary>
    public static Variable[] Mentions(this Scope scope, string? text)
    {
        try
        {
            var tokens = text is null ? [] : Tokens.Of(text);
            return
            [
                .. tokens
                    .Where((token, i) => token.Kind == TokenKind.Name && (i == 0 || !tokens[i - 1].Is(".")))
                    .Select(token => scope.Find(token.Text))
                    .OfType<Variable>()
                    .Distinct(),
            ];
        }
        catch (ExpressionError)
        {
            return []; // Reading the expression reports it.
        }
    }

    private static Expression Parse(string text, ParameterExpression[] parameters)
    {
        try
        {
            lock (Parsing)
                return Parser.Parse(text, parameters, null);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            var message = ParserWord()
                .Replace(e.Message, word => word.Value switch
                    {
                        "Decimal" or "Int32" => "number",
                        "LocalDate" => "date",
                        "Boolean" => "yes-no",
                        "String" => "text",
                        nameof(IStand) => "record",
                        _ => "list",
                    });
            throw new ExpressionError(message == e.Message ? "syntax" : "type-error", message.TrimEnd('.') + ".");
        }
    }

    [GeneratedRegex(@"\b(Decimal|Int32|LocalDate|Boolean|String|IStand|I(Ordered)?Enumerable`1)")]
    private static partial Regex ParserWord();
}
