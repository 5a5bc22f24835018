using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Examples;

/// <summary>Runs an example and says how the answer differs from the one worked.</summary>
internal static class ExampleRunner
{
    public static List<string> Differences(
        Example example,
        Release workflow,
        Catalogue catalogue,
        IReadOnlyList<Release> shelf,
        HashSet<(Step, int)>? reached
    )
    {
        Run run;
        try
        {
            run = new Calculation(ExampleFactors.For(example, catalogue, shelf), workflow.Name, workflow).Evaluate(
                RawCase.FromJson(example.Inputs),
                example.EffectiveDate,
                reached
            );
        }
        catch (PensionsException e)
        {
            return [e.Message];
        }

        if (run.Outcome != example.Outcome)
            return
            [
                $"The outcome is {run.Outcome.Name()}, not {example.Outcome.Name()}.{(run.Outcome == Outcome.Calculated ? "" : " " + run.Notices[0].Message)}",
            ];

        var differences = example
            .Notices.Where(code => run.Notices.Exists(n => n.Code == code.TrimStart('!')) == code.StartsWith('!'))
            .Select(code =>
                code.StartsWith('!')
                    ? $"The notice '{code[1..]}' is given, but should not be."
                    : $"The notice '{code}' is not given."
            )
            .ToList();
        if (run.Outcome == Outcome.Calculated && example.Outputs is { } expected)
            Compare(expected, new Value(run.Outputs), run.Root.Plan.Workflow.OutputType, "", differences);
        return differences;
    }

    private static void Compare(
        JsonElement expected,
        Value actual,
        DataType type,
        string path,
        List<string> differences
    )
    {
        if (actual.IsPresent && expected.ValueKind == JsonValueKind.Object && type.Kind == Kind.Record)
        {
            foreach (var field in expected.EnumerateObject())
            {
                if (type.IndexOf(field.Name) is >= 0 and var i)
                    Compare(field.Value, actual.Items[i], type.Fields[i].Type, $"{path}{field.Name}.", differences);
                else
                    differences.Add(
                        $"There is no output {Show.Quoted(path + field.Name)}.{Spelling.DidYouMean(field.Name, type.Fields.Select(f => f.Name))}"
                    );
            }
        }
        else if (
            actual.IsPresent
            && expected.ValueKind == JsonValueKind.Array
            && type.Kind == Kind.List
            && expected.GetArrayLength() == actual.Items.Length
        )
        {
            for (var i = 0; i < actual.Items.Length; i++)
                Compare(expected[i], actual.Items[i], type.Item!, $"{path}{i + 1}.", differences);
        }
        else if (ValueFormat.ToJson(actual, type) is var json && !JsonElement.DeepEquals(json, expected))
        {
            differences.Add(
                $"{path.TrimEnd('.')} is {json.GetRawText()}, but the example expects {JsonText.Canonical(expected.WriteTo)}."
            );
        }
    }
}
