namespace Pensions.Rules.Cli.Tests;

/// <summary>Workflows in language 2, on the made-up factor set <c>test/factors</c>.</summary>
internal static class MadeUpScheme
{
    public const string FactorSet = "test/factors";
    public const string Start = "2020-01-01";

    /// <summary>Writes a workflow that gives <c>x</c>, and knows the set as <c>f</c>.</summary>
    /// <param name="scratch">Where to write it.</param>
    /// <param name="set">The set's fields, other than its name.</param>
    /// <param name="steps">As JSON, without brackets.</param>
    /// <param name="from">Its effective date.</param>
    public static string Workflow(this Scratch scratch, string set, string steps, string from = Start) =>
        scratch.Write(
            Path.Combine(Guid.NewGuid().ToString("N"), "workflow.json"),
            $$"""
            {
              "name": "test/main", "title": "Test", "language": 2, "effectiveDate": "on", "effectiveFrom": "{{from}}",
              "factorSets": { "f": { "set": "{{FactorSet}}", {{set}} } },
              "inputs": { "on": { "type": "date", "label": "Date" } },
              "steps": [{{steps}}],
              "outputs": ["x"]
            }
            """
        );

    /// <summary>The arguments that import the table <c>T</c>.</summary>
    public static string[] Table(this Scratch scratch, string csv, string from = Start) =>
        [scratch.Write("T.csv", csv), "--table", "T", "--set", FactorSet, "--effective-from", from];

    /// <summary>The arguments that import the constant <c>c</c>.</summary>
    public static string[] Constant(string value, string from = Start) =>
        ["--constant", $"c={value}", "--set", FactorSet, "--effective-from", from];

    /// <summary>What an import that must be refused says.</summary>
    public static string Refusal(this Scratch scratch, params string[] import)
    {
        var ran = scratch.Run(["release", "import", .. import]).Expect(2);
        return ran.Error.Unwrapped();
    }

    public static string Unwrapped(this string text) =>
        string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
}
