using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;

namespace Pensions.Rules.Tests.Language;

/// <summary>Small workflows, compiled and run with no store.</summary>
internal static class Workbench
{
    public const string Inputs = """
        "on": { "type": "date", "label": "Date", "default": "2020-01-31" },
        "pension": { "type": "money", "label": "Pension", "default": 1200 },
        "months": { "type": "number", "label": "Months", "default": 6 },
        "extra": { "type": "money", "label": "Extra", "optional": true },
        "kind": { "type": "choice", "label": "Kind", "choices": ["early", "late"], "default": "early" },
        "pay": {
          "type": "list", "label": "Pay", "default": [],
          "fields": {
            "year": { "type": "number", "label": "Year" },
            "days": { "type": "number", "label": "Days", "optional": true }
          }
        }
        """;

    public static readonly Release Factors = Release.Of(
        new FactorIssue("test/factors", new LocalDate(2000, 1, 1))
        {
            Constants = [new Constant("rate", new Value(0.220m))],
            Tables =
            [
                new FactorTable(
                    "AGES",
                    KeyKind.Whole,
                    "Age",
                    ["Member"],
                    [new("60", [new Value(0.850m)]), new("61", [new Value(0.900m)]), new("62", [default])],
                    new TableLabels()
                ),
            ],
        }
    );

    public static Release Workflow(
        string steps,
        string name = "test/main",
        string outputs = "\"x\"",
        string inputs = Inputs,
        string more = ""
    )
    {
        var json = $$"""
            { "name": "{{name}}", "title": "Test", "language": 1, "effectiveDate": "on",
              "factorSets": { "f": "test/factors" }, {{more}}
              "inputs": { {{inputs}} }, "steps": [{{steps}}], "outputs": [{{outputs}}] }
            """;
        return Release.Of(new WorkflowSource(JsonText.Parse(json, "test"), null, new LocalDate(2000, 1, 1)));
    }

    public static string Let(string expression) =>
        $$"""{ "let": "x", "be": {{JsonSerializer.Serialize(expression)}} }""";

    public static Run Evaluate(string json, params Release[] workflows) =>
        new Catalogue([Factors, .. workflows]).Find(workflows[0].Name)!.Evaluate(RawCase.Parse(json, "test"));

    /// <summary>The first output, as JSON.</summary>
    public static string Answer(this Run run) =>
        ValueFormat.ToJson(run.Outputs[0], run.Root.Plan.Workflow.Outputs[0].Type).GetRawText();

    public static string ValueOf(string expression, string json = "{}") =>
        Evaluate(json, Workflow(Let(expression))).Answer();

    public static List<Finding> Check(params Release[] workflows) =>
        RulesCheck.Run([workflows[0]], new Catalogue([Factors, .. workflows]), [])[0].Findings;

    /// <summary>The mistakes, without the inputs that these tests leave unused.</summary>
    public static string Mistakes(params Release[] workflows) =>
        string.Join(
            '\n',
            Check(workflows).Where(finding => finding.Code != "unused").Select(finding => $"{finding.Code}: {finding}")
        );

    public static string Fault(string expression, string json = "{}") =>
        Assert.Throws<PensionsException>(() => ValueOf(expression, json)).Message;
}
