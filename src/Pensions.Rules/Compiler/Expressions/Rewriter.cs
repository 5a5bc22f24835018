using System.Linq.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>
/// The token pass. Every literal and name becomes a parameter, so the parser never sees a number that it could take
/// for a double or cache, nor a name that it could resolve to a .NET type, match in another case, or read as a field
/// of a lambda's item.
/// </summary>
internal sealed class Rewriter(Scope scope, List<Token> tokens)
{
    private readonly StringBuilder text = new();
    private readonly List<(string Name, int Depth, string Alias)> lambdas = [];
    private readonly List<Field> fields = [];
    private int at,
        depth;

    /// <summary>Each parameter's meaning: a decimal, a string, a variable, a constant, or null for the functions.</summary>
    public Dictionary<ParameterExpression, object?> Symbols { get; } = [];

    /// <summary>What the author called the parameter of each lambda, in the order written. The parser drops the names.</summary>
    public List<string> ItemNames { get; } = [];

    public List<ExpressionError> Errors { get; } = [];

    /// <summary>Null if a name is unknown, or its own definition is in error.</summary>
    public string? Rewrite()
    {
        var whole = true;
        for (at = 0; at < tokens.Count; at++)
        {
            var token = tokens[at];
            if (token.Is("("))
                depth++;
            if (token.Is(")"))
                lambdas.RemoveAll(lambda => lambda.Depth >= depth);
            if (token.Is(")"))
                depth--;
            var word = token.Kind switch
            {
                TokenKind.Symbol => token.Text,
                TokenKind.Text => Symbol(typeof(string), token.Text),
                TokenKind.Number => Literal(token.Text),
                _ => at > 0 && tokens[at - 1].Is(".") ? Member(token.Text, whole) : Name(token.Text),
            };
            whole &= word is not null;
            text.Append(word).Append(' ');
        }

        return whole ? text.ToString() : null;
    }

    private bool Next(string symbol) => at + 1 < tokens.Count && tokens[at + 1].Is(symbol);

    private string? Literal(string digits) =>
        digits.All(c => char.IsAsciiDigit(c) || c == '.') && TypedNumber.ReadJson(digits, out var number) is null
            ? Symbol(typeof(decimal), number)
            : Fail("syntax", $"{Show.Quoted(digits)} is not a number.");

    private string? Member(string name, bool receiverKnown)
    {
        if (Next("(") && ListOperators.Names.Contains(name))
            return tokens[at + 2].Is(")") || tokens.ElementAtOrDefault(at + 3)?.Is("=>") == true
                ? name
                : Fail("syntax", $"Name the item, as in {name}(p => ...).");
        if (!Next("(") && fields.FindLast(f => f.Name == name) is { } field)
            return $"{Stand.MethodFor(field.Type)}({Symbol(typeof(string), name)})";
        if (!receiverKnown)
            return null;
        return Next("(") || ListOperators.Names.Contains(name)
            ? Fail(
                "unknown-name",
                $"'{name}' is not a list operator, or lacks its brackets.{Spelling.DidYouMean(name + "()", ListOperators.Names.Select(n => n + "()"))}"
            )
            : Fail(
                "unknown-name",
                $"There is no field '{name}'.{Spelling.DidYouMean(name, fields.Select(f => f.Name))}"
            );
    }

    private string? Name(string name)
    {
        if (Next("=>"))
        {
            var alias = "item" + ItemNames.Count.Digits();
            ItemNames.Add(name);
            var taken = scope.Find(name) is not null || lambdas.Exists(lambda => lambda.Name == name);
            lambdas.Add((name, depth, alias));
            return taken ? Fail("duplicate-name", $"'{name}' is already in use. Give the item another name.") : alias;
        }

        if (Next("("))
            return Function(name);
        if (lambdas.FindLast(lambda => lambda.Name == name).Alias is { } item)
            return item;
        if (scope.Find(name) is { } variable)
        {
            variable.Used = true;
            Collect(variable.Type);
            return variable.Type is null ? null : Symbol(Stand.For(variable.Type), variable);
        }

        if (
            scope.Host.SetAliases.Contains(name)
            && Next(".")
            && at + 2 < tokens.Count
            && tokens[at + 2].Kind == TokenKind.Name
        )
        {
            var constant = scope.Host.Constant(name, tokens[at += 2].Text);
            return Symbol(Stand.For(constant.Type), constant);
        }

        var hint =
            lambdas.Count > 0 && fields.Exists(f => f.Name == name)
                ? $" Did you mean '{lambdas[^1].Name}.{name}'?"
                : Spelling.DidYouMean(
                    name,
                    scope.All.Select(v => v.Name).Concat(scope.Host.SetAliases).Concat(lambdas.Select(l => l.Name))
                );
        return Fail("unknown-name", $"'{name}' is not an input or an earlier step.{hint}");
    }

    private string? Function(string name)
    {
        if (Functions.Find(name) is not { } function)
            return Fail("unknown-name", $"There is no function '{name}'.{Spelling.DidYouMean(name, Functions.Names)}");
        (at, depth) = (at + 1, depth + 1);
        return $"{Symbol(typeof(IStand), null)}.{Stand.MethodFor(function.Result)}({Symbol(typeof(string), name)}{(Next(")") ? "" : ",")}";
    }

    /// <summary>The parser needs only a field's kind. The translator checks that this very record has it.</summary>
    private void Collect(DataType? type)
    {
        if (type is null)
            return;
        Collect(type.Item);
        foreach (var field in type.Fields)
            Collect(field.Type);
        fields.AddRange(type.Fields);
    }

    private string Symbol(Type type, object? meaning)
    {
        var parameter = Expression.Parameter(type, "s" + Symbols.Count.Digits());
        Symbols[parameter] = meaning;
        return parameter.Name!;
    }

    private string? Fail(string code, string message)
    {
        Errors.Add(new ExpressionError(code, message));
        return null;
    }
}
