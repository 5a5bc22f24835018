using System.Runtime.InteropServices;
using Pensions.Rules.Compiler;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>A step being read: its JSON, the names in reach, and what its <c>when</c> establishes.</summary>
internal sealed class StepSite
{
    private static readonly string[] Kinds = ["be", "table", "call", "each", "stop", "notice"];

    private readonly Term? when;

    private StepSite(WorkflowCompiler compiler, Scope scope, Fields json, string name, bool hasValue)
    {
        (Compiler, Scope, Json) = (compiler, scope, json);
        when = scope.Read(json.Text("when"), json, Kind.YesNo);
        Head = new StepHead(
            name,
            json.Place!,
            json.Text("label") ?? (hasValue ? name : "Outcome"),
            json.Text("paragraph"),
            json.Text("when"),
            when,
            compiler.Steps,
            JsonMarshal.GetRawUtf8Value(json.Json).Length
        );
    }

    public WorkflowCompiler Compiler { get; }

    public Scope Scope { get; }

    public Fields Json { get; }

    public StepHead Head { get; }

    public string[] IfTrue => when?.IfTrue ?? [];

    public string[] IfFalse => when?.IfFalse ?? [];

    /// <summary>Set by a step whose value can be absent even when it runs.</summary>
    public bool MayBeAbsent { get; set; }

    /// <summary>Reads the <c>steps</c> of a workflow or of an <c>each</c>.</summary>
    public static Block ReadAll(WorkflowCompiler compiler, Scope scope, Fields owner) =>
        new([.. owner.List("steps").Select((json, index) => Read(compiler, scope, owner, json, index)).OfType<Step>()]);

    /// <summary>Reads <c>otherwise</c> and <c>as</c>, and gives the step's final type.</summary>
    public (DataType? Type, Fallback? Otherwise) WithOtherwise(DataType? type)
    {
        var text = Json.Any("otherwise") is { } given
            ? (given.ValueKind == JsonValueKind.String ? given.GetString() : given.GetRawText())
            : null;
        var term = Scope.Read(text, Json, null, IfFalse);
        if (text is not null && Head.When is null)
            Json.Error("wrong-form", "'otherwise' needs a 'when'.");
        if (term is not null && type is not null)
        {
            var common = DataType.Common(type, term.Type);
            if (common is null)
                Json.Error("type-error", $"The step gives {type}, but its 'otherwise' gives {term.Type}.");
            type = common;
        }

        if (Json.Word("as", "number", "money", "percent", "date") is { } word && type is not null)
        {
            var wanted = new[] { DataType.Number, DataType.Money, DataType.Percent, DataType.Date }[word];
            if (wanted.Kind == type.Kind)
                type = wanted;
            else
                Json.Error("type-error", $"The step gives {type}, which cannot be shown as {Json.Text("as")}.");
        }

        return (type, term is null ? null : new Fallback(text!, term));
    }

    private static Step? Read(WorkflowCompiler compiler, Scope scope, Fields owner, JsonElement element, int index)
    {
        var named = element.Text("let") ?? element.Text("code") ?? element.Text("notice");
        var json = owner.Inner(
            element,
            (owner.Place is null ? "" : owner.Place + ", ")
                + (named is null ? $"step {index + 1}" : $"step {Show.Quoted(named)}")
        );
        if (!compiler.CountStep(json))
            return null;
        if (Kinds.Where(kind => element.Field(kind) is not null).ToList() is not [var kind])
        {
            var near =
                element.ValueKind != JsonValueKind.Object
                    ? null
                    : element
                        .EnumerateObject()
                        .Where(f => f.Name != "let")
                        .Select(f => Spelling.Nearest(f.Name, Kinds))
                        .FirstOrDefault(n => n is not null);
            json.Error(
                "wrong-form",
                $"A step needs exactly one of {Show.Either(Kinds.Select(Show.Quoted))}.{(near is null ? "" : $" Did you mean '{near}'?")}"
            );
            if (element.Text("let") is { } name)
                compiler.Declare(scope, json, new Variable(name, name, null, compiler.NewSlot()) { Used = true });
            return null;
        }

        var hasValue = kind is not ("stop" or "notice");
        var site = new StepSite(
            compiler,
            scope,
            json,
            json.Required(
                hasValue ? "let"
                : kind == "stop" ? "code"
                : "notice"
            ),
            hasValue
        );
        var step = hasValue ? site.ReadValueStep(kind) : MessageStep.Read(site, kind == "stop");
        json.RefuseOthers();
        return step;
    }

    private Step? ReadValueStep(string kind)
    {
        // An 'each' that only raises notices or stops need not be read by anything.
        var (step, type) = kind switch
        {
            "be" => ComputeStep.Read(this),
            "table" => LookupStep.Read(this),
            "call" => CallStep.Read(this),
            _ => EachStep.Read(this),
        };
        var conditional = Head.When is not null && Json.Json.Field("otherwise") is null;
        var variable = Compiler.Declare(
            Scope,
            Json,
            new Variable(Head.Name, Head.Label, type, Compiler.NewSlot())
            {
                Optional = conditional || MayBeAbsent,
                PresentWhen = conditional && !MayBeAbsent ? IfTrue : null,
                Used = step?.Inner.Any(inner => inner is MessageStep) == true,
            }
        );
        step?.Slot = variable.Slot;
        return step;
    }
}
