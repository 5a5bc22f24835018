using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;
using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application.Calculations;

/// <summary>A workflow's inputs, and the checks across them, in words.</summary>
internal sealed class InputsDescriber(Plan plan, Naming naming)
{
    private readonly WorkflowDefinition definition = plan.Workflow.Definition;
    private readonly Compiler.CheckedWorkflow workflow = plan.Workflow.Checked;
    private readonly RuleWriter writer = new(naming);

    public List<RulePart> Inputs() =>
        [
            .. workflow.Inputs.Select(input =>
                Describe(
                    definition.Inputs.First(written => written.Name == input.Input.Name),
                    input.Input,
                    input.Applies
                )
            ),
        ];

    /// <summary>The relations between two inputs are checks too, but are told with the input.</summary>
    public List<RulePart> Checks() =>
        [.. workflow.Checks.Where(check => definition.Checks.Contains(check.Definition)).Select(Describe)];

    private static string KindAndRange(InputDefinition written, Input input)
    {
        if (written.Choices.Count > 0)
        {
            return KindWords.Of(written.Choices);
        }

        string?[] parts =
        [
            input.Whole ? "a whole number" : KindWords.Of(input.Type),
            input.OneOf.Length > 0 ? "one of " + Show.Either(input.OneOf.Select(Words)) : null,
            Bound("above", written.Above),
            Bound("at least", written.Min),
            Bound("at most", written.Max),
            input.MinItems > 0 ? $"with at least {Show.Count(input.MinItems, "item")}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());

        string Words(decimal number) => ValueFormat.Labelled(new Value(number), input.Type);
        string? Bound(string words, decimal? bound) => bound is { } number ? $"{words} {Words(number)}" : null;
    }

    private static Phrase WhetherRequired(Input input)
    {
        if (input.Default.IsPresent)
        {
            return Phrase.Of(
                Tightness.Open,
                "If it is not given, it is ",
                ValueWords.Of(input.Default, input.Type),
                "."
            );
        }

        return input.Optional ? "It is optional." : "It is required.";
    }

    private RulePart Describe(InputDefinition written, Input input, CheckedApplies? applies)
    {
        var clauses = new Clauses();
        clauses.Say("Is", KindAndRange(written, input), ". ", WhetherRequired(input));
        if (applies is not null)
        {
            AddCondition(written, input, applies, clauses);
        }

        foreach (var relation in written.Relations)
        {
            clauses.Say("Must", InWords(relation));
        }

        clauses.SayIfAny("Hint", input.Hint);
        clauses.SayIfAny("Asked under", input.Group);
        if (written.From is { } lender)
        {
            clauses.Link("Taken from", lender, plan);
        }

        var fields = input.Fields.Select(field =>
            Describe(written.Fields.First(own => own.Name == field.Name), field, null)
        );
        return new RulePart(input.Label, input.Name, clauses) { Paragraph = input.Paragraph, Parts = [.. fields] };
    }

    private void AddCondition(InputDefinition written, Input input, CheckedApplies applies, Clauses clauses)
    {
        // Where the author gave no words for the condition, its own text stands in for them.
        var hasWords = applies.Words != $"when {written.When}";
        clauses.Say(
            "Applies only",
            hasWords ? $"{applies.Words}: that is, if " : "if ",
            writer.Condition(applies.Condition)
        );
        if (applies.Otherwise.IsPresent)
        {
            clauses.Say(
                "Elsewhere",
                "it is ",
                ValueWords.Of(applies.Otherwise, input.Type),
                ", and nothing else may be given"
            );
        }
        else
        {
            clauses.Say("Elsewhere", "it must be left out");
        }
    }

    private Phrase InWords(RelationDefinition relation)
    {
        var pattern = relation.Kind switch
        {
            RelationKind.NotBefore => "not be before {0}",
            RelationKind.NotAfter => "not be after {0}",
            RelationKind.PartOf => "not be more than {0}, of which it is a part",
            _ => "be given if {0} is",
        };
        return Phrase.Fill(Tightness.Open, pattern, naming.Of(relation.Other));
    }

    private RulePart Describe(CheckedInputCheck check)
    {
        var written = check.Definition;
        var clauses = new Clauses();
        if (written.Each is { } item)
        {
            clauses.Say("For each", naming.Of(item), " in ", naming.Of(check.Input.Split('.')[0]));
        }

        clauses.Say("Invalid if", writer.Condition(check.Invalid));
        clauses.Say("Says", writer.Write(check.Message));
        if (written.From is { } lender)
        {
            clauses.Link("Taken from", lender, plan);
        }

        // A path in words has the field before its list.
        var names = naming.OfPath(check.Input).Pieces.Where(piece => piece.IsName).Reverse();
        var heading = string.Join(": ", names.Select(name => name.Text));
        return new RulePart(heading, check.Input, clauses) { Paragraph = check.Paragraph };
    }
}
