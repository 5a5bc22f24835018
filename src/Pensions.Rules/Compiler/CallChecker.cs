using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>Holds a call's arguments against the inputs of its callee.</summary>
internal static class CallChecker
{
    public static StepResult Check(CallStepDefinition step, StepSite site)
    {
        var callee = site.Context.FindCallee(step.LinkName, site.Place.At("call"));
        site.Place.At("with");
        if (callee is null)
        {
            // The arguments may have mistakes of their own.
            foreach (var argument in step.Arguments)
            {
                site.WhenRun.CheckOptional(argument.Expression, site.Place);
            }

            GivenSetsChecker.Check(step, callee: null, site);
            return StepResult.InError(type: null);
        }

        var arguments = step
            .Arguments.Select(argument => CheckArgument(argument, step, callee, site))
            .OfType<CheckedArgument>()
            .ToList();
        foreach (var input in callee.Inputs)
        {
            var isAlwaysNeeded = input.Required && input.Applies is null;
            if (isAlwaysNeeded && !step.Arguments.Any(argument => argument.Name == input.Name))
            {
                site.Place.Error("missing-field", $"{step.Callee} needs its input '{input.Name}'.");
            }
        }

        if (callee.Definition.OnlyLends)
        {
            site.Place.Error("bad-call", $"{step.Callee} has no steps or outputs, so there is nothing to call.");
        }

        GivenSetsChecker.Check(step, callee, site);
        WarnOfAnotherDate(step, callee, arguments, site);
        WarnOfUnknownNotices(step, callee, site);
        var type = step.Catches ? CaughtType(step, callee, site) : callee.OutputType;
        return StepResult.Of(new CallWork(step.Callee, arguments, type) { HasOutputs = callee.Outputs.Length > 0 });
    }

    private static DataType CaughtType(CallStepDefinition step, CompiledWorkflow callee, StepSite site)
    {
        foreach (var added in CaughtRecord.AddedFields.Where(field => callee.OutputType.IndexOf(field.Name) >= 0))
        {
            site.Place.Error(
                "duplicate-name",
                $"'catch' adds '{added.Name}' to the record, but {step.Callee} has an output of that name."
            );
        }

        return CaughtRecord.TypeOf(callee.Outputs);
    }

    /// <summary>It is no error, since a later release of the callee may stop giving a notice.</summary>
    private static void WarnOfUnknownNotices(CallStepDefinition step, CompiledWorkflow callee, StepSite site)
    {
        var known = callee.Checked.NoticeCodes;
        foreach (var code in step.WithoutNotices.Except(known))
        {
            var warning = Finding.Warning(
                "unknown-notice",
                $"No step of {step.Callee} gives the notice {Show.Quoted(code)}, so 'withoutNotices' cannot leave it "
                    + $"out.{Spelling.DidYouMean(code, known)}"
            );
            site.Context.Warnings.Add(warning with { Step = site.Place.Name });
        }
    }

    /// <summary>Language 1 runs every callee on the caller's date, whatever date it is given.</summary>
    private static void WarnOfAnotherDate(
        CallStepDefinition step,
        CompiledWorkflow callee,
        List<CheckedArgument> arguments,
        StepSite site
    )
    {
        if (site.Context.Language > LanguageVersion.One || callee.DateInput is not { } input)
        {
            return;
        }

        var date = arguments.Find(argument => argument.Name == input.Name)?.Value;
        if (date is null || date.Key == site.Context.Definition.EffectiveDateInput)
        {
            return;
        }

        var warning = Finding.Warning(
            "call-at-another-date",
            $"{step.Callee} is given another date as '{input.Name}', but in language 1 it still uses the rules and "
                + "factors of this workflow's effective date. With \"language\": 2, it uses those of its own."
        );
        site.Context.Warnings.Add(warning with { Step = site.Place.Name });
    }

    private static CheckedArgument? CheckArgument(
        NamedExpression argument,
        CallStepDefinition step,
        CompiledWorkflow callee,
        StepSite site
    )
    {
        var index = Array.FindIndex(callee.Inputs, input => input.Name == argument.Name);
        var mustBePresent = index >= 0 && callee.Inputs[index].Required;
        var term = mustBePresent
            ? site.WhenRun.Check(argument.Expression, site.Place)
            : site.WhenRun.CheckOptional(argument.Expression, site.Place);
        if (index < 0)
        {
            var suggestion = Spelling.DidYouMean(argument.Name, callee.Inputs.Select(input => input.Name));
            site.Place.Error("unknown-name", $"{step.Callee} has no input {Show.Quoted(argument.Name)}.{suggestion}");
            return null;
        }

        if (term is null)
        {
            return null;
        }

        if (Misfit(term.Type, callee.Inputs[index]) is { } misfit)
        {
            site.Place.Error("type-error", $"'{argument.Name}' of {step.Callee} {misfit}.");
        }

        return new CheckedArgument(argument.Name, index, term);
    }

    /// <summary>Why the input cannot take a value of this type, in words that follow its name; or null.</summary>
    private static string? Misfit(DataType given, Input input)
    {
        var isListOfBareValues = given.Item is { Kind: not Kind.Record };
        if (given.Kind != input.Type.Kind || isListOfBareValues)
        {
            return $"is {input.TypeName}, but is given {given}";
        }

        if (input.Type.Choices is { } allowed && given.Choices is { } offered && !offered.Intersect(allowed).Any())
        {
            return $"must be {input.Range}";
        }

        return input
            .Fields.Select(field => FieldMisfit(given.Item!, field))
            .FirstOrDefault(misfit => misfit is not null);
    }

    private static string? FieldMisfit(DataType item, Input field)
    {
        var given = Array.Find(item.Fields, candidate => candidate.Name == field.Name);
        if (field.Required && given is null or { Optional: true })
        {
            return $"needs the field '{field.Name}' in every item";
        }

        var misfit = given is null ? null : Misfit(given.Type, field);
        return misfit is null ? null : $"has a field '{field.Name}' that {misfit}";
    }
}
