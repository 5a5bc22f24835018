using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>Brings a workflow's inputs into reach, and checks the conditions across them.</summary>
internal sealed class InputsChecker(WorkflowDefinition workflow, Scope scope, FindingPlace workflowPlace)
{
    private readonly CheckContext context = scope.Context;

    /// <summary>The inputs of known type. Their relations wait until every input is in reach.</summary>
    private readonly List<OpenInput> openInputs = [];

    public List<CheckedInput> CheckInputs()
    {
        workflowPlace.At("inputs");
        if (workflow.Inputs.Count > Limits.Steps)
        {
            workflowPlace.Error("limit", $"A workflow may have at most {Limits.Steps} inputs.");
        }

        var inputs = new List<CheckedInput>();
        for (var slot = 0; slot < Math.Min(workflow.Inputs.Count, Limits.Steps); slot++)
        {
            var definition = workflow.Inputs[slot];
            var place = context.Enter(definition.Written);
            var input = InputChecker.Check(definition, scope, place);
            context.DeclareInput(VariableFor(definition.Name, input, slot), scope, place);
            if (input is not null)
            {
                inputs.Add(input);
                openInputs.Add(new OpenInput(definition, place));
            }
        }

        return inputs;
    }

    /// <summary>The relations that the inputs declare, and then the workflow's <c>checks</c>.</summary>
    public List<CheckedInputCheck> CheckConditions()
    {
        var checks = new List<CheckedInputCheck?>();
        foreach (var (input, place) in openInputs)
        {
            checks.AddRange(input.Relations.Select(relation => CheckRelation(relation, input, place)));
            place.At("requiredWith");
        }

        openInputs.ForEach(input => input.Place.Finish());
        workflowPlace.At("checks");
        checks.AddRange(workflow.Checks.Take(Limits.Steps).Select(CheckEntry));
        if (workflow.Checks.Count > Limits.Steps)
        {
            workflowPlace.Error("limit", $"A workflow may have at most {Limits.Steps} checks.");
        }

        return [.. checks.OfType<CheckedInputCheck>()];
    }

    private static Variable VariableFor(string name, CheckedInput? checkedInput, int slot)
    {
        if (checkedInput is null)
        {
            return new Variable(name, label: "", type: null, slot);
        }

        var (input, applies) = checkedInput;
        var isAbsentElsewhere = applies is { Otherwise.IsPresent: false };
        return new Variable(name, input.Label, input.Type, slot)
        {
            Optional = input.Optional || isAbsentElsewhere,
            PresentWhen = input.Optional ? null : applies?.Condition.IfTrue,
        };
    }

    private CheckedInputCheck? CheckRelation(RelationDefinition relation, InputDefinition input, FindingPlace place)
    {
        place.At(relation.Field);
        if (scope.Find(relation.Other) is not { } other)
        {
            var suggestion = scope.Suggest(relation.Other);
            place.Error(
                "unknown-name",
                $"'{relation.Field}': {Show.Quoted(relation.Other)} is not an input.{suggestion}"
            );
            return null;
        }

        var check = new CheckDefinition(
            relation.Invalid,
            input.Name,
            relation.Message(other.Label),
            input.Paragraph,
            Each: null,
            input.Written
        );
        return CheckCondition(check, scope, place);
    }

    private CheckedInputCheck? CheckEntry(CheckDefinition check)
    {
        var place = context.Enter(check.Written);
        place.Finish();
        var target = scope.Find(check.Input.Split('.')[0]);
        if (target is null && check.Input != "")
        {
            place.Error("unknown-name", $"{Show.Quoted(check.Input)} is not an input.{scope.Suggest(check.Input)}");
        }

        return check.Each is { } itemName
            ? CheckForEachItem(check, itemName, target, place)
            : CheckCondition(check, scope, place);
    }

    private CheckedInputCheck? CheckForEachItem(
        CheckDefinition check,
        string itemName,
        Variable? list,
        FindingPlace place
    )
    {
        if (list?.Type is { Kind: not Kind.List })
        {
            place.Error("type-error", $"'each' needs 'input' to be a list, but '{list.Name}' is {list.Type}.");
        }

        var item = new Variable(itemName, itemName, list?.Type?.Item, context.NewSlot());
        var itemScope = scope.Inner();
        itemScope.Add(item);
        var condition = CheckCondition(check, itemScope, place);
        if (condition is null || list is null)
        {
            return condition;
        }

        var reference = new InputReference(list.Name, list.Slot);
        return condition with { Reads = [.. condition.Reads, reference], Items = new ListItems(reference, item.Slot) };
    }

    private static CheckedInputCheck? CheckCondition(CheckDefinition check, Scope scope, FindingPlace place)
    {
        if (scope.CheckRequired(check.Invalid, place, Kind.YesNo) is not { } invalid)
        {
            return null;
        }

        var message = CheckedTemplate.Check(check.Message, scope.Inner(invalid.IfTrue), place);
        var expressions = message.Parts.Select(part => part.Expression).Prepend(check.Invalid);
        var reads = expressions
            .SelectMany(scope.Mentions)
            .Select(variable => new InputReference(variable.Name, variable.Slot));
        return new CheckedInputCheck(check.Invalid, check.Input, check.Paragraph, invalid, message, [.. reads])
        {
            Definition = check,
        };
    }

    private sealed record OpenInput(InputDefinition Definition, FindingPlace Place);
}
