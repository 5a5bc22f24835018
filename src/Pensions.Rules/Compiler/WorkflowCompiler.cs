using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>
/// Compiles one workflow, collecting every mistake. It looks at no factors, so what a stored workflow means can never
/// depend on a later release; <see cref="FactorUseCheck"/> holds it against them.
/// </summary>
/// <param name="callee">Gives a workflow to call, or why there is none.</param>
internal sealed class WorkflowCompiler(
    WorkflowSource source,
    Func<string, (CompiledWorkflow? Workflow, string? Problem)> callee
) : IExpressionHost
{
    public const int Language = 1;

    private readonly List<Finding> errors = [];
    private readonly List<FactorUse> uses = [];
    private readonly List<(Variable Variable, string? Place)> declared = [];
    private readonly Dictionary<(string Alias, string Name), ConstantSymbol> constants = [];
    private Dictionary<string, SetBinding> sets = [];
    private int slots,
        steps,
        callDepth;
    private string? place;

    public IEnumerable<string> SetAliases => sets.Keys;

    /// <summary>How many steps have been met so far.</summary>
    public int Steps => steps;

    public CompiledWorkflow Compile()
    {
        var (json, scope) = (new Fields(source.Json, null, errors), new Scope(this));
        ReadHeading(json);
        var (inputs, checks) = ReadInputs(json, scope);
        sets = json.Members("factorSets").ToDictionary(set => set.Name, set => SetBinding.Read(set, json, scope));
        if (json.Text("effectiveDate") is { } date)
            SetBinding.DateInput(date, "effectiveDate", json, scope);
        else if (!source.IsShared)
            json.Error(
                "missing-field",
                "'effectiveDate' is missing. It names the date input that decides which releases apply."
            );

        var body = StepSite.ReadAll(this, scope, json);
        var outputs = json.List("outputs").Select(output => Output.Read(output, json, scope)).ToList();
        if (outputs.Count == 0)
            json.Error("missing-field", "'outputs' is missing.");
        var fields = outputs.OfType<Output>().Select(output => output.Field).ToList();
        foreach (var twice in fields.CountBy(field => field.Name).Where(count => count.Value > 1))
            json.Error("duplicate-name", $"The output '{twice.Key}' is listed twice.");
        var headline = json.Text("headline") is { } name
            ? fields.Find(field => field.Name == name)
            : fields.FirstOrDefault();
        if (headline is null && errors.Count == 0)
            json.Error(
                "unknown-name",
                $"'headline' is not an output.{Spelling.DidYouMean(json.Text("headline")!, fields.Select(f => f.Name))}"
            );

        var (guidance, description, paragraph) = (
            json.Text("guidance"),
            json.Text("description"),
            json.Text("paragraph")
        );
        json.RefuseOthers();
        return new CompiledWorkflow
        {
            Source = source,
            Guidance = guidance,
            Description = description,
            Paragraph = paragraph,
            Inputs = inputs,
            Checks = checks,
            Body = body,
            Uses = [.. uses],
            OutputType = DataType.RecordOf(fields),
            OutputSlots = [.. outputs.OfType<Output>().Select(output => output.Slot)],
            Headline = headline,
            SlotCount = slots,
            CallDepth = callDepth,
            Errors = errors,
            Lint = [.. Unused()],
        };
    }

    public int NewSlot() => slots++;

    public ConstantSymbol Constant(string setAlias, string name)
    {
        var set = sets[setAlias];
        if (constants.TryGetValue((setAlias, name), out var known))
            return known;
        var use = Add(new FactorUse(uses.Count, setAlias, set.Name, name, set.AsAtSlot, set.TypeOf(name), place));
        return constants[(setAlias, name)] = new ConstantSymbol(use.Name, use.Index, NewSlot(), use.Type);
    }

    public FactorUse? Table(string name, Fields json, string? column, TableShape shape, DataType cell)
    {
        if (name.Split('.', 2) is [var alias, var table] && sets.TryGetValue(alias, out var set))
        {
            if (
                set.OptionalTables.TryGetValue(table, out var key)
                && shape.ByMonth != (key == Factors.KeyKind.YearsAndMonths)
            )
                json.Error("type-error", $"The look-up's 'month' does not fit the key declared for {table}.");
            return Add(
                new FactorUse(uses.Count, alias, set.Name, table, set.AsAtSlot, cell, json.Place, shape, column)
                {
                    IsOptional = set.OptionalTables.ContainsKey(table),
                }
            );
        }

        json.Error(
            "unknown-name",
            $"{Show.Quoted(name)} must be a name from 'factorSets', a dot and a table.{Spelling.DidYouMean(name.Split('.')[0], sets.Keys)}"
        );
        return null;
    }

    public CompiledWorkflow? Callee(string name, Fields json)
    {
        var (workflow, problem) = callee(name);
        callDepth = Math.Max(callDepth, (workflow?.CallDepth ?? 0) + 1);
        if (workflow?.CallDepth >= Limits.CallDepth)
            json.Error("limit", $"Calls may go at most {Limits.CallDepth} deep.");
        if (problem is not null)
            json.Error("bad-call", problem);
        return workflow;
    }

    public Variable Declare(Scope scope, Fields json, Variable variable)
    {
        if (variable.Name != "" && (!Spelling.IsIdentifier(variable.Name) || Tokens.Keywords.Contains(variable.Name)))
            json.Error("bad-name", $"{Show.Quoted(variable.Name)} cannot be a name. Use letters and digits.");
        if (scope.Find(variable.Name) is not null || sets.ContainsKey(variable.Name))
            json.Error(
                "duplicate-name",
                $"'{variable.Name}' is already in use. An output can take its value from a step of another name, with 'from'."
            );
        declared.Add((variable, json.Place));
        return scope.Add(variable);
    }

    /// <summary>False once the workflow has too many steps.</summary>
    public bool CountStep(Fields json)
    {
        place = json.Place;
        if (++steps == Limits.Steps + 1)
            json.Error("limit", $"A workflow may have at most {Limits.Steps} steps.");
        return steps <= Limits.Steps;
    }

    private void ReadHeading(Fields json)
    {
        json.Any("$schema");
        json.Any("effectiveFrom");
        json.Flag("shared");
        json.Required("title");
        if (json.Required("name") != "" && !Spelling.IsReleaseName(source.Name))
            json.Error(
                "bad-name",
                "'name' must be like 'scheme/calculation', in lower-case letters, digits and hyphens."
            );
        if (json.Number("language") != Language)
            json.Error(
                "unknown-language",
                $"'language' must be {Language}, the version of the workflow language that this program knows."
            );
    }

    private (Input[] Inputs, InputCheck[] Checks) ReadInputs(Fields json, Scope scope)
    {
        var (members, read) = (json.Members("inputs"), new List<(Input Input, Fields Json)>());
        if (members.Length > Limits.Steps)
            json.Error("limit", $"A workflow may have at most {Limits.Steps} inputs.");
        slots = members.Length;
        foreach (var (index, member) in members.Take(Limits.Steps).Index())
        {
            var fields = json.Inner(member.Value, $"input {Show.Quoted(member.Name)}");
            var input = InputReader.Read(member.Name, fields, scope);
            var optional = input is { Optional: true } or { Applies.Otherwise.IsPresent: false };
            var presentWhen = input is { Optional: false, Applies: { } applies }
                ? scope.Read(applies.Text, fields)?.IfTrue
                : null;
            declared.Add(
                (
                    scope.Add(
                        new Variable(member.Name, input?.Label ?? "", input?.Type, index)
                        {
                            Optional = optional,
                            PresentWhen = presentWhen,
                        }
                    ),
                    fields.Place
                )
            );
            if (input is not null)
                read.Add((input, fields));
        }

        var checks = read.SelectMany(input => InputCheck.Relations(input.Input, input.Json, scope)).ToList();
        read.ForEach(input => input.Json.RefuseOthers());
        checks.AddRange(
            json.List("checks")
                .Take(Limits.Steps)
                .Select((check, i) => InputCheck.Read(json.Inner(check, $"check {i + 1}"), scope))
        );
        if (json.List("checks").Length > Limits.Steps)
            json.Error("limit", $"A workflow may have at most {Limits.Steps} checks.");
        return ([.. read.Select(input => input.Input)], [.. checks.OfType<InputCheck>()]);
    }

    private IEnumerable<Finding> Unused() =>
        declared
            .Where(d => !d.Variable.Used && d.Variable.Name != "")
            .Select(d => Finding.Error("unused", $"Nothing uses '{d.Variable.Name}'.") with { Step = d.Place })
            .Concat(
                sets.Keys.Except(uses.Select(use => use.Alias))
                    .Select(alias => Finding.Error("unused", $"Nothing uses the factor set '{alias}'."))
            );

    private FactorUse Add(FactorUse use)
    {
        uses.Add(use);
        return use;
    }
}
