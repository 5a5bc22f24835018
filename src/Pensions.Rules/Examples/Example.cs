using Pensions.Rules.Definitions;
using Pensions.Rules.Factors;
using Pensions.Rules.Text;

namespace Pensions.Rules.Examples;

/// <summary>A worked case, kept with its workflow.</summary>
/// <param name="Outputs">Those that are checked, which need not be all. Null stands for one that must be absent.</param>
/// <param name="Notices">Codes that must be among the notices; with a leading <c>!</c>, that must not be.</param>
/// <param name="Pins">The factor releases that it was worked with.</param>
/// <param name="TestFactors">Tables and constants of its own, which no real case can read.</param>
internal sealed record Example(
    string Name,
    JsonElement Inputs,
    Outcome Outcome,
    JsonElement? Outputs,
    string[] Notices,
    string[] Pins,
    FactorIssue[] TestFactors
)
{
    /// <summary>How the place of every finding about the examples starts.</summary>
    public const string Place = "example";

    private const string WholeFile = Place + "s";

    public bool Published { get; init; }

    public string? Remark { get; init; }

    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Reads a list of examples, or an object with <c>factors</c> and <c>examples</c>.</summary>
    public static List<Example> ReadAll(WorkflowSource source, List<Finding> findings)
    {
        if (source.Examples is not { } root)
            return [];
        var file = root.ValueKind == JsonValueKind.Array ? null : new Fields(root, WholeFile, findings);
        var (pins, items) = (file?.Texts("factors") ?? [], file?.List("examples") ?? [.. root.EnumerateArray()]);
        file?.RefuseOthers();

        var examples = items
            .Select(
                (item, i) =>
                    Read(
                        new Fields(
                            item,
                            $"{Place} {(item.Text("name") is { } name ? Show.Quoted(name) : (i + 1).Digits())}",
                            findings
                        ),
                        source.Name,
                        pins
                    )
            )
            .ToList();
        findings.AddRange(
            examples
                .CountBy(e => e.Name)
                .Where(name => name.Value > 1)
                .Select(name =>
                    Finding.Error("duplicate-name", $"Two examples are named {Show.Quoted(name.Key)}.") with
                    {
                        Step = WholeFile,
                    }
                )
        );
        return examples;
    }

    /// <summary>"D" finds "Example D".</summary>
    public bool IsNamed(string typed) =>
        Spelling.Fold(Name) is var name && (name == Spelling.Fold(typed) || name == Spelling.Fold("Example " + typed));

    private static Example Read(Fields json, string calculation, string[] pins)
    {
        if (json.Text("calculation") is { } named && named != calculation)
            json.Error("wrong-form", $"It is an example of {Show.Quoted(named)}, not of {calculation}.");
        if (json.Any("inputs") is null)
            json.Error("missing-field", "'inputs' is missing.");
        var outcome = (Outcome)(json.Word("outcome", OutcomeNames.All) ?? 0);
        if (outcome == Outcome.Calculated && json.Members("outputs").Length == 0)
            json.Error("missing-field", "It expects a figure, so it must give 'outputs' to check.");
        var testFactors = json.List("testFactors")
            .Select(item => ReadTestFactors(json.Inner(item)))
            .OfType<FactorIssue>();
        var example = new Example(
            json.Required("name"),
            json.Any("inputs") ?? default,
            outcome,
            json.Any("outputs"),
            json.Texts("notices"),
            pins,
            [.. testFactors]
        )
        {
            Published = json.Flag("published"),
            Remark = json.Text("remark"),
            EffectiveDate = json.Date("effectiveDate"),
        };
        json.Any("working");
        json.RefuseOthers();
        return example;
    }

    private static FactorIssue? ReadTestFactors(Fields json)
    {
        var issue = new FactorIssue(json.Required("set"), new LocalDate(1850, 1, 1))
        {
            Source = "Made up for an example. These are not GAD's figures.",
            Constants =
            [
                .. json.Members("constants")
                    .Select(constant => new Constant(constant.Name, FactorTable.ValueOf(constant.Value.ToString()))),
            ],
        };
        var (name, key) = (json.Text("table"), (KeyKind)(json.Word("key", FactorTable.KeyKinds) ?? 0));
        var columns =
            json.Texts("columns") is { Length: > 0 } named ? named
            : key == KeyKind.YearsAndMonths ? FactorTable.Months
            : ["Factor"];
        var rows = json.Members("rows")
            .Select(row =>
                (
                    row.Name,
                    Cells: row.Value.ValueKind == JsonValueKind.Array
                        ? row.Value.EnumerateArray().ToList()
                        : [row.Value]
                )
            )
            .Select(row => new TableRow(
                row.Name,
                [
                    .. columns.Select(
                        (_, c) => c < row.Cells.Count ? FactorTable.ValueOf(row.Cells[c].ToString()) : default
                    ),
                ]
            ))
            .ToList();
        json.RefuseOthers();
        if (issue.Constants.Any(constant => !constant.Value.IsPresent) || name is null != (rows.Count == 0))
        {
            json.Error(
                "wrong-form",
                "Test factors need 'constants' that are numbers or dates, or a 'table' with 'rows'."
            );
            return null;
        }

        try
        {
            return name is null
                ? issue
                : issue with
                {
                    Tables = [new FactorTable(name, key, "Key", columns, rows, new TableLabels())],
                };
        }
        catch (PensionsException e)
        {
            json.Error("wrong-form", e.Message);
            return null;
        }
    }
}
