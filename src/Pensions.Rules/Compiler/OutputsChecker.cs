using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>Checks a workflow's outputs and its headline, once all its steps are in reach.</summary>
internal sealed class OutputsChecker(WorkflowDefinition definition, Scope scope, FindingPlace place)
{
    private readonly CheckContext context = scope.Context;

    public List<CheckedOutput> CheckOutputs()
    {
        place.At("outputs");
        if (definition.Outputs.Count == 0 && !definition.NeedsNoOutputs)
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

    public Field? FindHeadline(List<CheckedOutput> outputs)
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

    /// <summary>Follows the names after the first through the fields of records. Null if one is not there.</summary>
    private static CheckedOutput? Follow(Variable variable, string[] fieldNames, FindingPlace outputPlace)
    {
        var field = new Field(variable.Name, variable.Label, variable.Type!, variable.Optional);
        var path = new List<int>();
        foreach (var name in fieldNames)
        {
            var index = field.Type.IndexOf(name);
            if (index < 0)
            {
                var suggestion = Spelling.DidYouMean(name, field.Type.Fields.Select(known => known.Name));
                outputPlace.Error("output-never-set", $"'{field.Name}' has no field {Show.Quoted(name)}.{suggestion}");
                return null;
            }

            path.Add(index);
            var inner = field.Type.Fields[index];
            field = inner with { Optional = inner.Optional || field.Optional };
        }

        return new CheckedOutput(field, variable.Slot) { Path = [.. path] };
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

        string[] names = definition.Language == LanguageVersion.One ? [output.From] : output.From.Split('.');
        if (scope.Find(names[0]) is not { } variable)
        {
            outputPlace.Error(
                "output-never-set",
                $"No step or input sets {Show.Quoted(names[0])}.{scope.Suggest(names[0])}"
            );
            return null;
        }

        variable.Used = true;
        if (variable.Type is null || Follow(variable, names[1..], outputPlace) is not { } source)
        {
            return null;
        }

        if (source.Field.Optional && !output.Optional)
        {
            RequireGuard(output, outputPlace);
        }

        var label = output.Label ?? source.Field.Label;
        return source with { Field = new Field(output.Name, label, source.Field.Type, output.Optional) };
    }

    /// <summary>A stop may have dealt with every case in which it is absent.</summary>
    private void RequireGuard(OutputDefinition output, FindingPlace outputPlace)
    {
        if (scope.CheckOptional(output.From, outputPlace) is { Optional: true })
        {
            outputPlace.Error(
                "output-never-set",
                $"'{output.From}' is not set in every case. Give its step an 'otherwise', "
                    + "or mark the output \"optional\": true."
            );
        }
    }
}
