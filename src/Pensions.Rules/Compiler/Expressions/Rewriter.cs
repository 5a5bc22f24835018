using System.Linq.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>
/// The token pass. Every literal and name becomes a parameter, so the parser never sees a number that it could take
/// for a double or cache, nor a name that it could resolve to a .NET type, match in another case, or read as a field
/// of a lambda's item.
/// </summary>
internal sealed class Rewriter(Scope scope, List<Token> tokens, List<ExpressionError> errors)
{
    private readonly Dictionary<ParameterExpression, Symbol> symbols = [];
    private readonly List<string> itemNames = [];
    private readonly List<LambdaItem> itemsInReach = [];
    private readonly OperandTracker operands = new();

    /// <summary>The fields of every record named so far.</summary>
    private readonly List<Field> fieldsMet = [];

    private int at;
    private bool isSound = true;

    /// <summary>
    /// Null if a name is unknown, which is added to the errors, or if its own definition is in error.
    /// </summary>
    public RewrittenExpression? Rewrite()
    {
        var text = new StringBuilder();
        for (at = 0; at < tokens.Count; at++)
        {
            var word = Rewrite(tokens[at]);
            isSound &= word is not null;
            text.Append(word).Append(' ');
        }

        return isSound ? new RewrittenExpression(text.ToString(), symbols, itemNames) : null;
    }

    private string? Rewrite(Token token) =>
        token.Kind switch
        {
            TokenKind.Symbol => Punctuation(token),
            TokenKind.Text => TextParameter(token.Text),
            TokenKind.Number => Number(token.Text),
            _ when IsAt(-1, ".") => Member(token.Text),
            _ when IsAt(1, "=>") => DeclareItem(token.Text),
            _ when IsAt(1, "(") => Function(token.Text),
            _ => Name(token.Text),
        };

    /// <summary>Whether the token this far from the present one is that symbol.</summary>
    private bool IsAt(int offset, string symbol) => tokens.ElementAtOrDefault(at + offset)?.Is(symbol) == true;

    private string Punctuation(Token token)
    {
        if (token.Is("("))
        {
            operands.Open();
        }
        else if (token.Is(")"))
        {
            itemsInReach.RemoveAll(item => item.Depth >= operands.Depth);
            operands.Close();
        }

        return token.Text;
    }

    private string? Number(string digits)
    {
        var isPlain = digits.All(c => char.IsAsciiDigit(c) || c == '.');
        if (isPlain && TypedNumber.ReadJson(digits, out var number) is null)
        {
            return Parameter(typeof(decimal), new NumberSymbol(number));
        }

        return Fail(ExpressionError.Syntax($"{Show.Quoted(digits)} is not a number."));
    }

    private string? Member(string name)
    {
        var isCall = IsAt(1, "(");
        var isListOperator = ListOperators.Names.Contains(name);
        if (isCall && isListOperator)
        {
            return ListOperator(name);
        }

        if (!isCall && FindField(name) is { } field)
        {
            operands.Latest = field.Type;
            return $"{Placeholder.MethodFor(field.Type)}({TextParameter(name)})";
        }

        // After an earlier mistake there is no telling what this is a member of.
        if (!isSound)
        {
            return null;
        }

        if (isCall || isListOperator)
        {
            var nearOperator = Spelling.DidYouMean(name + "()", ListOperators.Names.Select(known => known + "()"));
            return Fail(
                ExpressionError.UnknownName($"'{name}' is not a list operator, or lacks its brackets.{nearOperator}")
            );
        }

        var isOfCatch = scope.Context.Language > LanguageVersion.One && CaughtRecord.Adds(name);
        var nearField = isOfCatch
            ? " A call's record has it only with \"catch\": true."
            : Spelling.DidYouMean(name, fieldsMet.Select(known => known.Name));
        return Fail(ExpressionError.UnknownName($"There is no field '{name}'.{nearField}"));
    }

    /// <summary>
    /// If the record before the dot lacks the field, any of that name will get it past the parser, and
    /// <see cref="TermBuilder"/> then says which record lacks it.
    /// </summary>
    private Field? FindField(string name)
    {
        var own = Array.Find(operands.Latest?.Fields ?? [], field => field.Name == name);
        return own ?? fieldsMet.FindLast(field => field.Name == name);
    }

    private string? ListOperator(string name)
    {
        operands.ExpectListOperator(name);
        var isEmptyOrLambda = IsAt(2, ")") || IsAt(3, "=>");
        return isEmptyOrLambda ? name : Fail(ExpressionError.Syntax($"Name the item, as in {name}(p => ...)."));
    }

    private string? DeclareItem(string name)
    {
        var isTaken = scope.Find(name) is not null || itemsInReach.Exists(item => item.Name == name);
        var alias = "item" + itemNames.Count.Digits();
        itemNames.Add(name);
        itemsInReach.Add(new LambdaItem(name, alias, operands.Item, operands.Depth));
        if (isTaken)
        {
            return Fail(
                new ExpressionError("duplicate-name", $"'{name}' is already in use. Give the item another name.")
            );
        }

        return alias;
    }

    /// <summary>
    /// <c>pence(x)</c> becomes <c>functions.Number("pence", x)</c>. This takes the opening bracket too.
    /// </summary>
    private string? Function(string name)
    {
        if (FunctionTable.Find(name) is not { } function)
        {
            var suggestion = Spelling.DidYouMean(name, FunctionTable.NamesIn(scope.Context.Language));
            return Fail(ExpressionError.UnknownName($"There is no function '{name}'.{suggestion}"));
        }

        if (function.Since > scope.Context.Language)
        {
            return Fail(ExpressionError.UnknownName($"{name}() needs \"language\": {(int)function.Since}."));
        }

        at++;
        operands.Open();
        var functions = Parameter(typeof(IPlaceholder), new FunctionsSymbol());
        var separator = IsAt(1, ")") ? "" : ",";
        return $"{functions}.{Placeholder.MethodFor(function.Result)}({TextParameter(name)}{separator}";
    }

    private string? Name(string name)
    {
        if (itemsInReach.FindLast(item => item.Name == name) is { } item)
        {
            operands.Latest = item.Type;
            return item.Alias;
        }

        if (scope.Find(name) is { } variable)
        {
            return Use(variable);
        }

        var isBeforeMember = IsAt(1, ".") && tokens.ElementAtOrDefault(at + 2)?.Kind == TokenKind.Name;
        if (isBeforeMember && scope.Context.Factors.Has(name))
        {
            at += 2;
            var constant = scope.Context.Constant(name, tokens[at].Text, scope);
            return Parameter(Placeholder.TypeFor(constant.Use.Type), constant);
        }

        return Fail(ExpressionError.UnknownName($"'{name}' is not an input or an earlier step.{Suggest(name)}"));
    }

    private string? Use(Variable variable)
    {
        variable.Used = true;
        operands.Latest = variable.Type;
        if (variable.Type is null)
        {
            return null;
        }

        MeetFields(variable.Type);
        return Parameter(Placeholder.TypeFor(variable.Type), new VariableSymbol(variable));
    }

    private string Suggest(string name)
    {
        if (itemsInReach.Count > 0 && fieldsMet.Exists(field => field.Name == name))
        {
            return $" Did you mean '{itemsInReach[^1].Name}.{name}'?";
        }

        var items = itemsInReach.Select(item => item.Name);
        return Spelling.DidYouMean(name, [.. scope.Names, .. scope.Context.Factors.Aliases, .. items]);
    }

    private void MeetFields(DataType type)
    {
        if (type.Item is { } item)
        {
            MeetFields(item);
        }

        foreach (var field in type.Fields)
        {
            MeetFields(field.Type);
        }

        fieldsMet.AddRange(type.Fields);
    }

    private string TextParameter(string text) => Parameter(typeof(string), new TextSymbol(text));

    private string Parameter(Type type, Symbol meaning)
    {
        var name = "s" + symbols.Count.Digits();
        symbols[Expression.Parameter(type, name)] = meaning;
        return name;
    }

    private string? Fail(ExpressionError error)
    {
        errors.Add(error);
        return null;
    }

    /// <param name="Alias">What the parser is to call it.</param>
    /// <param name="Depth">It is in reach until the bracket at this depth closes.</param>
    private sealed record LambdaItem(string Name, string Alias, DataType? Type, int Depth);
}
