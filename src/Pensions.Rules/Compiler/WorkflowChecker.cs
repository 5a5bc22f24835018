using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>
/// Checks a whole definition, part by part, and goes on after each mistake so that all are found at once.
/// </summary>
internal sealed class WorkflowChecker
{
    private readonly WorkflowDefinition definition;
    private readonly CheckContext context;
    private readonly Scope scope;
    private readonly FindingPlace place;

    private WorkflowChecker(WorkflowDefinition definition, IReadOnlyDictionary<string, Callee> callees)
    {
        this.definition = definition;
        context = new CheckContext(definition.Inputs.Count, callees);
        scope = new Scope(context);
        place = context.Enter(definition.Written);
    }

    public static CheckedWorkflow Check(WorkflowDefinition definition, IReadOnlyDictionary<string, Callee> callees) =>
        new WorkflowChecker(definition, callees).Check();

    private CheckedWorkflow Check()
    {
        CheckHeading();

        // The inputs come before the factor sets, so that no factor can decide whether a case is valid.
        var inputChecker = new InputsChecker(definition, scope, place);
        var inputs = inputChecker.CheckInputs();
        var checks = inputChecker.CheckConditions();
        BindFactorSets();
        CheckEffectiveDate();
        var steps = StepChecker.CheckAll(definition.Steps, scope, place);
        var outputs = CheckOutputs();
        var headline = FindHeadline(outputs);
        place.Finish();
        return new CheckedWorkflow
        {
            Inputs = inputs,
            Checks = checks,
            Steps = steps,
            Outputs = outputs,
            Headline = headline,
            Uses = context.Factors.Uses,
            SlotCount = context.SlotCount,
            CallDepth = context.CallDepth,
            Errors = context.Errors,
            Lint = context.Unused(),
        };
    }

    private void CheckHeading()
    {
        if (definition.Name != "" && !Spelling.IsReleaseName(definition.Name))
        {
            place
                .At("name")
                .Error(
                    "bad-name",
                    "'name' must be like 'scheme/calculation', in lower-case letters, digits and hyphens."
                );
        }

        if (definition.WrittenLanguage != (int)definition.Language)
        {
            place
                .At("language")
                .Error(
                    "unknown-language",
                    "'language' must be 1 or 2, the versions of the workflow language that this program knows."
                );
        }
    }

    private void BindFactorSets()
    {
        place.At("factorSets");
        foreach (var set in definition.FactorSets)
        {
            if (scope.Find(set.Alias) is not null)
            {
                place.Error("duplicate-name", $"'{set.Alias}' names both an input and a factor set.");
            }

            var setPlace = set.Written is null ? null : context.Enter(set.Written);
            var asAt = set.AsAt is null ? null : FindDateInput(set.AsAt, "asAt", setPlace!);
            setPlace?.Finish();
            context.Factors.Add(set, asAt?.Slot);
        }
    }

    private void CheckEffectiveDate()
    {
        place.At("effectiveDate");
        if (definition.EffectiveDateInput is { } input)
        {
            FindDateInput(input, "effectiveDate", place);
        }
        else if (!definition.IsShared)
        {
            place.Error(
                "missing-field",
                "'effectiveDate' is missing. It names the date input that decides which releases apply."
            );
        }
    }

    /// <summary>The input that a field names, which must be a date that every case has.</summary>
    private Variable? FindDateInput(string name, string field, FindingPlace owner)
    {
        owner.At(field);
        if (scope.Find(name) is not { } input)
        {
            owner.Error("unknown-name", $"'{field}': {Show.Quoted(name)} is not an input.{scope.Suggest(name)}");
            return null;
        }

        if (input.Optional || input.Type is { Kind: not Kind.Date })
        {
            owner.Error("type-error", $"'{field}' must name a date input that is not optional.");
        }

        input.Used = true;
        return input;
    }

    private List<CheckedOutput> CheckOutputs()
    {
        place.At("outputs");
        if (definition.Outputs.Count == 0)
        {
            place.Error("missing-field", "'outputs' is missing.");
        }

        var outputs = definition.Outputs.Select(CheckOutput).OfType<CheckedOutput>().ToList();
        foreach (var namesakes in outputs.GroupBy(output => output.Field.Name))
        {
            if (namesakes.Count() > 1)
            {
                place.Error("duplicate-name", $"The output '{namesakes.Key}' is listed twice.");
            }
        }

        return outputs;
    }

    private CheckedOutput? CheckOutput(OutputDefinition output)
    {
        if (output.Written is not null)
        {
            context.Enter(output.Written).Finish();
        }

        var outputPlace = new FindingPlace($"output {Show.Quoted(output.Name)}", context.Errors);
        if (!Spelling.IsIdentifier(output.Name))
        {
            outputPlace.Error("bad-name", "Use letters and digits for the name.");
        }

        if (scope.Find(output.From) is not { } variable)
        {
            outputPlace.Error(
                "output-never-set",
                $"No step or input sets {Show.Quoted(output.From)}.{scope.Suggest(output.From)}"
            );
            return null;
        }

        variable.Used = true;
        if (variable.Type is null)
        {
            return null;
        }

        // A stop may have dealt with every case in which it is absent.
        var needsGuard = variable.Optional && !output.Optional;
        if (needsGuard && scope.CheckOptional(output.From, outputPlace) is { Optional: true })
        {
            outputPlace.Error(
                "output-never-set",
                $"'{output.From}' is not set in every case. Give its step an 'otherwise', "
                    + "or mark the output \"optional\": true."
            );
        }

        var field = new Field(output.Name, output.Label ?? variable.Label, variable.Type, output.Optional);
        return new CheckedOutput(field, variable.Slot);
    }

    private Field? FindHeadline(List<CheckedOutput> outputs)
    {
        place.At("headline");
        var fields = outputs.ConvertAll(output => output.Field);
        if (definition.Headline is not { } name)
        {
            return fields.FirstOrDefault();
        }

        // After any other mistake, the output may be missing only because of that one.
        var headline = fields.Find(field => field.Name == name);
        if (headline is null && context.Errors.Count == 0)
        {
            var suggestion = Spelling.DidYouMean(name, fields.Select(field => field.Name));
            place.Error("unknown-name", $"'headline' is not an output.{suggestion}");
        }

        return headline;
    }
}
