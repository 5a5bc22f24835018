using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;
using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application.Calculations;

/// <summary>What a call gives its callee, and what it does about the callee's date and stops, in words.</summary>
internal sealed class CallDescriber(Plan plan, RuleWriter writer, CallStepDefinition definition)
{
    private readonly CompiledWorkflow callee = plan.Callees[definition.LinkName].Workflow;

    public void AddTo(Clauses clauses, CallWork call)
    {
        clauses.Link("Follow", definition.Callee, plan);
        AddArguments(clauses, call);
        foreach (var given in definition.Sets)
        {
            var mine = plan.Workflow.Definition.FactorSets.FirstOrDefault(set => set.Alias == given.Mine);
            var set = mine is { IsOpen: false } ? mine.Set : $"this workflow’s set “{given.Mine}”";
            clauses.Say("Factors", $"{set}, as its set “{given.Theirs}”");
        }

        if (plan.Workflow.Language > LanguageVersion.One && callee.DateInput is { } date)
        {
            clauses.Say(
                "On the date",
                "of its own ",
                Phrase.Name(date.Label),
                ", unless the case’s date is overridden"
            );
        }

        clauses.SayIfAny(
            "If it stops",
            definition.Catches ? "go on, with its outcome and its reason in place of its results" : null
        );
        var unsaid = definition.WithoutNotices.Select(code => $"“{code}”").ToList();
        clauses.SayIfAny("Leaving out its notices", unsaid.Count > 0 ? Show.All(unsaid) : null);
    }

    /// <summary>Those that both workflows call by the same label are listed together.</summary>
    private void AddArguments(Clauses clauses, CallWork call)
    {
        var passed = new List<Phrase>();
        var others = new Clauses();
        foreach (var argument in call.Arguments)
        {
            var input = callee.Inputs[argument.Input];
            var name = Phrase.Name(input.Label);
            var value = writer.Write(argument.Value, input.Type.IsScalar ? input.Type : null);
            if (name.ToString() == value.ToString())
            {
                passed.Add(name);
            }
            else
            {
                others.Say(others.Count == 0 ? "With its" : "and its", name, " = ", value);
            }
        }

        if (passed.Count > 0)
        {
            clauses.Say("Passing on", Phrase.Series(passed));
        }

        clauses.AddRange(others);
    }
}
