using System.Linq.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>
/// Checks the parser's tree and builds a term from it. It is an allow-list: only the nodes named here have a term, and
/// every number in the result is a decimal.
/// </summary>
/// <remarks>Each method takes the facts that hold at its node, since they decide whether a value is guarded.</remarks>
internal sealed class TermBuilder(RewrittenExpression expression, CheckContext context)
{
    private readonly Dictionary<ParameterExpression, Term> lambdaItems = [];

    /// <summary>A value that may be absent.</summary>
    public Term Build(Expression node, string[] facts) =>
        node switch
        {
            ParameterExpression parameter => lambdaItems.GetValueOrDefault(parameter) ?? Symbol(parameter, facts),
            ConstantExpression { Value: bool yes } => new YesNoTerm(yes),
            UnaryExpression { NodeType: ExpressionType.Convert } convert => Build(convert.Operand, facts),
            UnaryExpression { NodeType: ExpressionType.Not } not => Not(OfKind(Kind.YesNo, not.Operand, facts)),
            UnaryExpression { NodeType: ExpressionType.Negate } minus => new NegateTerm(
                OfKind(Kind.Number, minus.Operand, facts)
            ),
            BinaryExpression binary => Binary(binary, facts),
            ConditionalExpression choice => Choice(choice, facts),
            MethodCallExpression call when call.Method.DeclaringType == typeof(IPlaceholder) => FieldOrFunction(
                call,
                facts
            ),
            MethodCallExpression call when call.Method.DeclaringType == typeof(Enumerable) => ListOperator(call, facts),
            _ => throw ExpressionError.NotAllowed(),
        };

    /// <summary>A value that is sure to be present.</summary>
    public Term BuildPresent(Expression node, string[] facts)
    {
        var term = Build(node, facts);
        if (term.Optional)
        {
            throw new ExpressionError(
                "unguarded",
                $"'{term.Key}' may be absent here. Guard it with has({term.Key}) or with its own step's 'when', "
                    + "or give it a default or an 'otherwise'."
            );
        }

        return term;
    }

    private Term OfKind(Kind kind, Expression node, string[] facts)
    {
        var term = BuildPresent(node, facts);
        if (term.Type.Kind != kind)
        {
            throw ExpressionError.Type($"Expected {new DataType(kind)}, but '{term.Key}' is {term.Type}.");
        }

        return term;
    }

    private Symbol? MeaningOf(Expression? node) =>
        node is ParameterExpression parameter ? expression.Symbols.GetValueOrDefault(parameter) : null;

    private Term Symbol(ParameterExpression parameter, string[] facts) =>
        MeaningOf(parameter) switch
        {
            NumberSymbol literal => new NumberTerm(literal.Number, Show.Number(literal.Number)),
            TextSymbol literal => new TextTerm(literal.Text),
            ConstantSymbol constant => new ConstantTerm(constant),
            VariableSymbol symbol => Variable(symbol.Variable, facts),
            _ => throw ExpressionError.NotAllowed(),
        };

    private static SlotTerm Variable(Variable variable, string[] facts)
    {
        var wasSet = variable.PresentWhen?.All(facts.Contains) == true;
        var isGuarded = wasSet || facts.Contains(HasTerm.KeyFor(variable.Name));
        return new SlotTerm(variable.Slot, variable.Type!, variable.Name)
        {
            Optional = variable.Optional && !isGuarded,
        };
    }

    private static NotTerm Not(Term operand) => new(operand) { IfTrue = operand.IfFalse, IfFalse = operand.IfTrue };

    private Term Binary(BinaryExpression node, string[] facts)
    {
        var isLogical = node.NodeType is ExpressionType.AndAlso or ExpressionType.OrElse;
        var left = isLogical ? OfKind(Kind.YesNo, node.Left, facts) : BuildPresent(node.Left, facts);

        // The right of 'and' is reached only if the left holds, and the right of 'or' only if it does not.
        string[] factsOnRight = node.NodeType switch
        {
            ExpressionType.AndAlso => [.. facts, .. left.IfTrue],
            ExpressionType.OrElse => [.. facts, .. left.IfFalse],
            _ => facts,
        };
        var right = OfKind(left.Type.Kind, node.Right, factsOnRight);
        return BinaryOperators.Combine(node.NodeType, left, right);
    }

    private ChoiceTerm Choice(ConditionalExpression node, string[] facts)
    {
        var test = OfKind(Kind.YesNo, node.Test, facts);
        var yes = BuildPresent(node.IfTrue, [.. facts, .. test.IfTrue]);
        var no = BuildPresent(node.IfFalse, [.. facts, .. test.IfFalse]);
        if (DataType.Common(yes.Type, no.Type) is not { } type)
        {
            throw ExpressionError.Type($"The two sides of ':' differ: one is {yes.Type}, the other {no.Type}.");
        }

        return new ChoiceTerm(test, yes, no, type);
    }

    private Term FieldOrFunction(MethodCallExpression call, string[] facts)
    {
        var name = ((TextSymbol)MeaningOf(call.Arguments[0])!).Text;
        if (MeaningOf(call.Object) is not FunctionsSymbol)
        {
            return Field(OfKind(Kind.Record, call.Object!, facts), name, facts);
        }

        var function = FunctionTable.Find(name)!;
        Expression[] arguments = call.Arguments[1] is NewArrayExpression list
            ? [.. list.Expressions]
            : [call.Arguments[1]];
        return ReferenceEquals(function, FunctionTable.Has)
            ? Has(arguments, facts)
            : Function(function, arguments, facts);
    }

    private static FieldTerm Field(Term record, string name, string[] facts)
    {
        var index = record.Type.IndexOf(name);
        if (index < 0)
        {
            var suggestion = Spelling.DidYouMean(name, record.Type.Fields.Select(known => known.Name));
            throw ExpressionError.UnknownName($"'{record.Key}' has no field '{name}'.{suggestion}");
        }

        var field = record.Type.Fields[index];
        var key = $"{record.Key}.{name}";
        var wasCalculated = $"({record.Key}.{CaughtRecord.OutcomeField} == '{Outcome.Calculated.Name()}')";
        var isGuarded =
            facts.Contains(HasTerm.KeyFor(key)) || (field.IsPresentIfCalculated && facts.Contains(wasCalculated));
        return new FieldTerm(record, index, field.Type, key) { Optional = field.Optional && !isGuarded };
    }

    private HasTerm Has(Expression[] arguments, string[] facts)
    {
        var operand = arguments.Length == 1 ? Build(arguments[0], facts) : null;
        if (operand is null || !IsStored(operand))
        {
            throw ExpressionError.Type("has() takes the name of one optional input, step or field.");
        }

        return new HasTerm(operand);
    }

    /// <summary>Whether it gives a value as it is kept, rather than one that it works out.</summary>
    private static bool IsStored(Term term) =>
        term switch
        {
            SlotTerm or ConstantTerm or FieldTerm => true,
            ListOperatorTerm list => ListOperators.PicksOne(list.Name),
            _ => false,
        };

    private FunctionTerm Function(Function function, Expression[] arguments, string[] facts)
    {
        var takes = function.Takes;
        var isRightCount = function.Folds ? arguments.Length >= takes.Length : arguments.Length == takes.Length;
        if (!isRightCount)
        {
            var kinds = string.Join(", ", takes.Select(kind => new DataType(kind)));
            throw ExpressionError.Type(
                $"{function.Name}() takes ({kinds}), but is given {Show.Count(arguments.Length, "value")}."
            );
        }

        var terms = new Term[arguments.Length];
        for (var i = 0; i < terms.Length; i++)
        {
            terms[i] = OfKind(takes[Math.Min(i, takes.Length - 1)], arguments[i], facts);
        }

        var type = function.KeepsUnit ? CommonType(terms) : function.Result;
        var key = $"{function.Name}({string.Join(", ", terms.Select(term => term.Key))})";
        return new FunctionTerm(function, terms, type, key);
    }

    private static DataType CommonType(Term[] numbers) =>
        numbers.Select(number => number.Type).Aggregate((a, b) => DataType.Common(a, b)!);

    private ListOperatorTerm ListOperator(MethodCallExpression call, string[] facts)
    {
        var name = call.Method.Name;
        var list = OfKind(Kind.List, call.Arguments[0], facts);
        var slot = context.NewSlot();
        if (call.Arguments.Count == 1)
        {
            return new ListOperatorTerm(
                name,
                list,
                slot,
                Lambda: null,
                ResultType(name, list.Type, null),
                $"{list.Key}.{name}()"
            );
        }

        var itemName = expression.ItemNames.ElementAtOrDefault(lambdaItems.Count);
        if (itemName is null || call.Arguments is not [_, LambdaExpression { Parameters.Count: 1 } lambda])
        {
            throw ExpressionError.NotAllowed();
        }

        lambdaItems[lambda.Parameters[0]] = new SlotTerm(slot, list.Type.Item!, itemName);
        var body = BuildPresent(lambda.Body, facts);
        var key = $"{list.Key}.{name}({itemName} => {body.Key})";
        return new ListOperatorTerm(name, list, slot, body, ResultType(name, list.Type, body.Type), key);
    }

    /// <param name="lambda">What the lambda gives; null if there is none.</param>
    private static DataType ResultType(string name, DataType list, DataType? lambda)
    {
        var chosen = lambda ?? list.Item!;
        var isTest = lambda is null || lambda.Kind == Kind.YesNo;
        var isOrdered = chosen.Kind is Kind.Number or Kind.Date;
        var canSort = isOrdered || chosen.Kind == Kind.Text;
        return name switch
        {
            nameof(ListOperators.Where) when isTest => list,
            nameof(ListOperators.Select) when chosen.Kind != Kind.List => DataType.ListOf(chosen),
            nameof(ListOperators.Distinct) when lambda is null => list,
            nameof(ListOperators.OrderBy) or nameof(ListOperators.OrderByDescending) when canSort => list,
            nameof(ListOperators.First) or nameof(ListOperators.Last) when isTest => list.Item!,
            nameof(ListOperators.Any) or nameof(ListOperators.All) when isTest => DataType.YesNo,
            nameof(ListOperators.Count) when isTest => DataType.Number,
            nameof(ListOperators.Sum) when chosen.Kind == Kind.Number => chosen,
            nameof(ListOperators.Max) or nameof(ListOperators.Min) when isOrdered => chosen,
            _ => throw ExpressionError.Type($"{name}() cannot work on {chosen}."),
        };
    }
}
