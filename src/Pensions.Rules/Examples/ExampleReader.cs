using Pensions.Rules.Factors;
using Pensions.Rules.Text;

namespace Pensions.Rules.Examples;

/// <summary>Reads the examples file of one calculation. Every mistake joins the findings.</summary>
internal sealed class ExampleReader(string calculation, List<Finding> findings)
{
    /// <summary>The place of a mistake that is in no one example.</summary>
    private const string WholeFile = "examples";

    /// <summary>Reads a list of examples, or an object with <c>factors</c> and <c>examples</c>.</summary>
    public List<Example> ReadAll(JsonElement root)
    {
        if (root.ValueKind == JsonValueKind.Array)
        {
            return ReadEach([.. root.EnumerateArray()], pins: []);
        }

        var file = new Fields(root, WholeFile, findings);
        var pins = file.Texts("factors");
        var items = file.List("examples");
        file.RefuseOthers();
        return ReadEach(items, pins);
    }

    private List<Example> ReadEach(JsonElement[] items, string[] pins)
    {
        var examples = new List<Example>();
        foreach (var (index, item) in items.Index())
        {
            var name = item.Text("name") is { } text ? Show.Quoted(text) : (index + 1).Digits();
            examples.Add(Read(new Fields(item, $"example {name}", findings), pins));
        }

        foreach (var (name, count) in examples.CountBy(example => example.Name))
        {
            if (count > 1)
            {
                var twice = Finding.Error("duplicate-name", $"Two examples are named {Show.Quoted(name)}.");
                findings.Add(twice with { Step = WholeFile });
            }
        }

        return examples;
    }

    private Example Read(Fields json, string[] pins)
    {
        if (json.Text("calculation") is { } named && named != calculation)
        {
            json.Error("wrong-form", $"It is an example of {Show.Quoted(named)}, not of {calculation}.");
        }

        var inputs = json.Any("inputs");
        if (inputs is null)
        {
            json.Error("missing-field", "'inputs' is missing.");
        }

        var outcome = (Outcome?)json.Word("outcome", OutcomeNames.All) ?? Outcome.Calculated;
        if (outcome == Outcome.Calculated && json.Members("outputs").Length == 0)
        {
            json.Error("missing-field", "It expects a figure, so it must give 'outputs' to check.");
        }

        var madeUp = json.List("testFactors");
        var name = json.Required("name");
        var outputs = json.Any("outputs");
        var notices = json.Texts("notices");
        var testFactors = madeUp.Select(item => TestFactorsReader.Read(json.Inner(item))).OfType<FactorIssue>();
        var example = new Example(name, inputs ?? default, outcome, outputs, notices, pins, [.. testFactors])
        {
            Published = json.Flag("published"),
            Remark = json.Text("remark"),
            EffectiveDate = json.Date("effectiveDate"),
        };
        json.Allow("working");
        json.RefuseOthers();
        return example;
    }
}
