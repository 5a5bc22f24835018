using Pensions.Rules.Definitions;
using Pensions.Rules.Factors;
using Pensions.Rules.Text;

namespace Pensions.Rules.Examples;

/// <summary>A worked case, kept with its workflow.</summary>
/// <param name="Outputs">
/// Those that are checked, which need not be all. Null stands for one that must be absent.
/// </param>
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
    /// <summary>It is one of the guidance's own.</summary>
    public bool Published { get; init; }

    public string? Remark { get; init; }

    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Reads a workflow's examples, and adds their mistakes to the findings.</summary>
    public static List<Example> ReadAll(WorkflowSource source, List<Finding> findings)
    {
        if (source.Examples is not { } file)
        {
            return [];
        }

        var mistakes = new List<Finding>();
        var examples = new ExampleReader(source.Name, mistakes).ReadAll(file);
        findings.AddRange(mistakes.Select(mistake => mistake with { IsInExamples = true }));
        return examples;
    }

    /// <summary>The finding for one way in which its answer differs from the one worked.</summary>
    public Finding Failed(string difference) =>
        Finding.Error("example-failed", difference) with
        {
            Step = $"example '{Name}'",
            IsInExamples = true,
        };

    /// <summary>"D" finds "Example D".</summary>
    public bool IsNamed(string typed)
    {
        var name = Spelling.Fold(Name);
        return name == Spelling.Fold(typed) || name == Spelling.Fold("Example " + typed);
    }
}
