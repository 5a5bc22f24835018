using System.Linq.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>The translation of fields, functions and list operators.</summary>
internal sealed partial class Translator
{
    private Term FieldOrFunction(Expression target, MethodCallExpression call, string[] facts)
    {
        var name = (string)rewriter.Symbols[(ParameterExpression)call.Arguments[0]]!;
        if (
            target is ParameterExpression parameter
            && rewriter.Symbols.TryGetValue(parameter, out var meaning)
            && meaning is null
        )
            return Function(
                Functions.Find(name)!,
                call.Arguments[1] is NewArrayExpression list ? [.. list.Expressions] : [call.Arguments[1]],
                facts
            );

        var record = Of(Kind.Record, target, facts);
        var index = record.Type.IndexOf(name);
        if (index < 0)
            throw new ExpressionError(
                "unknown-name",
                $"'{record.Key}' has no field '{name}'.{Spelling.DidYouMean(name, record.Type.Fields.Select(f => f.Name))}"
            );
        var (field, key) = (record.Type.Fields[index], $"{record.Key}.{name}");
        return new Term(Expression.ArrayIndex(record.Unboxed, Expression.Constant(index)), field.Type, key)
        {
            Optional = field.Optional && !Guarded(key, facts),
        };
    }

    private Term Function(Function function, Expression[] arguments, string[] facts)
    {
        if (function.MethodName is null)
        {
            return arguments is [var only] && Translate(only, facts) is var value && value.Tree.Type == typeof(Value)
                ? new Term(
                    Expression.Property(value.Tree, nameof(Value.IsPresent)),
                    DataType.YesNo,
                    $"has({value.Key})"
                )
                : throw ExpressionError.Type("has() takes the name of one optional input, step or field.");
        }

        var takes = function.Takes;
        if (function.Folds ? arguments.Length < takes.Length : arguments.Length != takes.Length)
            throw ExpressionError.Type(
                $"{function.Name}() takes ({string.Join(", ", takes.Select(kind => new DataType(kind)))}), but is given {Show.Count(arguments.Length, "value")}."
            );

        var terms = arguments
            .Select((argument, i) => Of(takes[Math.Min(i, takes.Length - 1)], argument, facts))
            .ToList();
        var code = terms.Select(term => term.Unboxed);
        return new Term(
            function.Folds
                ? code.Aggregate((a, b) => Expression.Call(function.Method, a, b))
                : Expression.Call(function.Method, code),
            function.KeepsUnit
                ? terms.Select(term => term.Type).Aggregate((a, b) => DataType.Common(a, b)!)
                : function.Result,
            $"{function.Name}({string.Join(", ", terms.Select(term => term.Key))})"
        );
    }

    private Term ListOperator(MethodCallExpression call, string[] facts)
    {
        var (name, list, slot) = (call.Method.Name, Of(Kind.List, call.Arguments[0], facts), scope.Host.NewSlot());
        var (item, itemName) = (list.Type.Item!, "");
        Term? body = null;
        if (call.Arguments.Count > 1)
        {
            if (call.Arguments is not [_, LambdaExpression { Parameters: [var parameter] } lambda])
                throw NotAllowed();
            itemName = rewriter.ItemNames.ElementAtOrDefault(items.Count) ?? throw NotAllowed();
            items[parameter] = new Term(Term.Slot(slot), item, itemName);
            body = Present(lambda.Body, facts);
        }

        var (chosen, test) = (body?.Type ?? item, body is null || body.Type.Kind == Kind.YesNo);
        var type = name switch
        {
            "Where" when test => list.Type,
            "Select" when chosen.Kind != Kind.List => DataType.ListOf(chosen),
            "Distinct" when body is null => list.Type,
            "OrderBy" or "OrderByDescending" when chosen.Kind is Kind.Number or Kind.Date or Kind.Text => list.Type,
            "First" or "Last" when test => item,
            "Any" or "All" when test => DataType.YesNo,
            "Count" when test => DataType.Number,
            "Sum" when chosen.Kind == Kind.Number => chosen,
            "Max" or "Min" when chosen.Kind is Kind.Number or Kind.Date => chosen,
            _ => throw ExpressionError.Type($"{name}() cannot work on {chosen}."),
        };
        var operators = Expression.Constant(new ListOperators(slot, body?.ToValue()));
        return new Term(
            Expression.Call(operators, name, null, Term.Frame, list.Unboxed),
            type,
            $"{list.Key}.{name}({(body is null ? "" : $"{itemName} => {body.Key}")})"
        );
    }
}
