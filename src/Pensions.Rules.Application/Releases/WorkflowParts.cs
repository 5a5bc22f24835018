using Pensions.Rules.Definitions;
using Pensions.Rules.Examples;

namespace Pensions.Rules.Application.Releases;

/// <summary>Every field of every input, step and example of a workflow, by a name that an analyst would use.</summary>
internal sealed class WorkflowParts
{
    /// <summary>A set, one of its fields, and a table or a constant within that. So each bound has its own line.</summary>
    private const int LevelsOfFactorSets = 3;

    private readonly Dictionary<string, string> parts = [];

    private WorkflowParts() { }

    /// <returns>Each part's text by its name, in the author's order.</returns>
    public static Dictionary<string, string> Of(Release release)
    {
        var reader = new WorkflowParts();
        var definition = release.Definition;
        reader.AddFields("", definition.Written, definition.Steps, definition.Inputs);
        Example.ReadAll(release.Source, []).ForEach(reader.AddExample);
        return reader.parts;
    }

    private void AddFields(
        string prefix,
        WrittenPart part,
        IReadOnlyList<StepDefinition> steps,
        IReadOnlyList<InputDefinition> inputs
    )
    {
        foreach (var written in part.Fields)
        {
            switch (written.Name)
            {
                case "let":
                    // A step's name is in the prefix of each of its fields.
                    break;
                case "steps":
                    AddSteps(prefix, steps);
                    break;
                case "inputs":
                    AddInputs(inputs);
                    break;
                case "factorSets" when prefix == "":
                    AddNested(written.Name, part.Json.GetProperty(written.Name), LevelsOfFactorSets);
                    break;
                case "checks" when prefix == "":
                    AddChecks(part.Json.GetProperty(written.Name));
                    break;
                default:
                    Add(prefix + written.Name, written.Text);
                    break;
            }
        }
    }

    private void AddSteps(string prefix, IReadOnlyList<StepDefinition> steps)
    {
        Add(prefix + "order of steps", string.Join(", ", steps.Select(step => step.Name)));
        foreach (var step in steps)
        {
            AddFields($"{prefix}step '{step.Name}', ", step.Written, step.Steps, inputs: []);
        }
    }

    private void AddInputs(IReadOnlyList<InputDefinition> inputs)
    {
        foreach (var input in inputs)
        {
            AddFields($"input '{input.Name}', ", input.Written, steps: [], inputs: []);
        }
    }

    private void AddNested(string name, JsonElement value, int levels)
    {
        if (levels == 0 || value.ValueKind != JsonValueKind.Object || value.GetPropertyCount() == 0)
        {
            Add(name, WrittenField.TextOf(value));
            return;
        }

        foreach (var inner in value.EnumerateObject())
        {
            AddNested($"{name}, {inner.Name}", inner.Value, levels - 1);
        }
    }

    private void AddChecks(JsonElement checks)
    {
        if (checks.ValueKind != JsonValueKind.Array)
        {
            Add("checks", WrittenField.TextOf(checks));
            return;
        }

        foreach (var check in checks.EnumerateArray())
        {
            AddNested(NameOf(check), check, levels: 1);
        }

        static string NameOf(JsonElement check) =>
            check.ValueKind == JsonValueKind.Object && check.TryGetProperty("input", out var input)
                ? $"checks, {WrittenField.TextOf(input)}"
                : "checks";
    }

    private void AddExample(Example example)
    {
        var gives = example.Outputs is { } outputs ? JsonText.Compact(outputs.WriteTo) : example.Outcome.Name();
        Add($"example '{example.Name}'", $"{JsonText.Compact(example.Inputs.WriteTo)} gives {gives}");
    }

    /// <summary>Two stops may have one code, so a name that is taken gets a number.</summary>
    private void Add(string name, string text)
    {
        var free = name;
        for (var copy = 2; parts.ContainsKey(free); copy++)
        {
            free = $"{name} ({copy.Digits()})";
        }

        parts[free] = text;
    }
}
