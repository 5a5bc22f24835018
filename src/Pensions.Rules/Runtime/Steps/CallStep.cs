using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>Runs another workflow on the same date and knowledge, and gives the record of its outputs.</summary>
internal sealed class CallStep(StepHead head, string callee, CallStep.Argument[] arguments) : Step(head)
{
    public string Callee => callee;

    public static (Step? Step, DataType? Type) Read(StepSite site)
    {
        var (json, name) = (site.Json, site.Json.Required("call"));
        var workflow = site.Compiler.Callee(name, json);
        var arguments = new List<Argument>();
        var given = json.Members("with");
        foreach (var member in given)
        {
            var index = workflow is null ? -1 : Array.FindIndex(workflow.Inputs, input => input.Name == member.Name);
            var term = site.Scope.Read(
                member.Value.ToString(),
                json,
                null,
                site.IfTrue,
                mayBeAbsent: index < 0 || !workflow!.Inputs[index].Required
            );
            if (workflow is not null && index < 0)
                json.Error(
                    "unknown-name",
                    $"{name} has no input {Show.Quoted(member.Name)}.{Spelling.DidYouMean(member.Name, workflow.Inputs.Select(i => i.Name))}"
                );
            if (index < 0 || term is null)
                continue;
            if (Misfit(term.Type, workflow!.Inputs[index]) is { } misfit)
                json.Error("type-error", $"'{member.Name}' of {name} {misfit}.");
            arguments.Add(new Argument(index, member.Name, member.Value.ToString(), term.ToValue(), term.Type));
        }

        foreach (
            var input in workflow?.Inputs.Where(i =>
                i is { Required: true, Applies: null } && !given.Any(g => g.Name == i.Name)
            )
                ?? []
        )
            json.Error("missing-field", $"{name} needs its input '{input.Name}'.");
        return workflow is null
            ? default
            : (new CallStep(site.Head, name, [.. arguments]) { Type = workflow.OutputType }, workflow.OutputType);
    }

    public override string Formula(int branch = 0) =>
        $"{callee} with {string.Join(", ", arguments.Select(a => a.Name == a.Text ? a.Name : $"{a.Name} = {a.Text}"))}";

    protected override Expression Work() => Call(nameof(Run));

    private bool Run(Frame frame)
    {
        var (run, plan) = (frame.Run, frame.Plan.Callees[callee]);
        var inner = new Frame(run, plan, frame.Depth + 1);
        foreach (var argument in arguments)
            inner.Slots[argument.Input] = Convert(
                argument.Code.Run(frame),
                argument.Type,
                plan.Workflow.Inputs[argument.Input]
            );
        run.Trace.Add(new TraceEntry(this, new Value(callee), frame.Depth));

        run.Enter(inner);
        var binder = new Binder(inner);
        binder.Complete();
        if (binder.Problems is [var first, ..])
            return run.Stop(Outcome.Refer, EngineNotices.CallRefused(plan.Workflow, first, Head.Paragraph));
        if (!run.Execute(inner))
            return false;
        run.Frame = frame;
        frame.Slots[Slot] = new Value(plan.Workflow.Collect(inner));
        return true;
    }

    private static string? Misfit(DataType given, Input input)
    {
        if (given.Kind != input.Type.Kind || (input.IsList && given.Item!.Kind != Kind.Record))
            return $"is {input.TypeName}, but is given {given}";
        if (
            input.Type.Choices is { } choices
            && given.Choices?.Except(choices).Count() == given.Choices?.Count
            && given.Choices is not null
        )
            return $"must be {input.Range}";
        foreach (var field in input.Fields)
        {
            var match = Array.Find(given.Item!.Fields, f => f.Name == field.Name);
            if (field.Required && match is null or { Optional: true })
                return $"needs the field '{field.Name}' in every item";
            if (match is not null && Misfit(match.Type, field) is { } misfit)
                return $"has a field '{field.Name}' that {misfit}";
        }

        return null;
    }

    /// <summary>Items pass by the names of their fields.</summary>
    private static Value Convert(Value value, DataType from, Input to) =>
        !value.IsPresent || !to.IsList
            ? to.Normal(value)
            : new Value([
                .. value.Items.Select(item => new Value([
                    .. to.Fields.Select(field =>
                        from.Item!.IndexOf(field.Name) is >= 0 and var i ? field.Normal(item.Items[i]) : default
                    ),
                ])),
            ]);

    internal sealed record Argument(int Input, string Name, string Text, Code<Value> Code, DataType Type);
}
