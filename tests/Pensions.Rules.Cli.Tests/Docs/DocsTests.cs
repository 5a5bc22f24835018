using System.Text.RegularExpressions;
using Pensions.Rules.Application.Calculations;
using Pensions.Rules.Application.Presentation;

namespace Pensions.Rules.Cli.Tests.Docs;

public partial class DocsTests
{
    private static readonly string[] Pages =
    [
        Repository.At("README.md"),
        .. Directory.GetFiles(Repository.At("docs"), "*.md", SearchOption.AllDirectories),
    ];

    public static TheoryData<string> Transcripts =>
        [
            .. Pages
                .Where(page => File.ReadAllText(page).Contains("```console", StringComparison.Ordinal))
                .Select(page => Path.GetRelativePath(Repository.Root, page)),
        ];

    [SkippableTheory]
    [MemberData(nameof(Transcripts))]
    public void Each_page_s_commands_give_what_it_shows(string page)
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs bash.");
        using var scratch = new Scratch();
        using var transcript = new Transcript(scratch);
        Assert.NotEqual(0, transcript.Follow(File.ReadAllText(Repository.At(page))));
    }

    /// <summary>With <c>PENSIONS_UPDATE_DOCS</c> set, this writes the tables afresh.</summary>
    [Fact]
    public async Task The_tables_of_inputs_and_outputs_are_those_of_the_workflows()
    {
        using var scratch = new Scratch();
        using var pensions = PensionsService.Open(scratch.Store);
        var calculations = await pensions.Calculations.DescribeAllAsync();
        var covered = new List<string>();
        foreach (var page in Pages)
        {
            var fresh = Generated().Replace(File.ReadAllText(page), Regenerate);
            if (Environment.GetEnvironmentVariable("PENSIONS_UPDATE_DOCS") is not null)
            {
                File.WriteAllText(page, fresh);
            }

            Assert.True(
                fresh == File.ReadAllText(page),
                $"{page} is stale. Run the tests with PENSIONS_UPDATE_DOCS=1."
            );
        }

        Assert.Equal(calculations.Select(calculation => calculation.Name), covered.Order(StringComparer.Ordinal));

        string Regenerate(Match block)
        {
            var name = block.Groups[1].Value;
            covered.Add(name);
            var tables = Tables(calculations.Single(calculation => calculation.Name == name));
            return $"<!-- generated: {name} -->\n{tables}<!-- end -->";
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file() =>
        Assert.Empty(
            from page in Pages
            from link in Link().Matches(File.ReadAllText(page))
            where !Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))
            select $"{page}: {link.Value}"
        );

    [Fact]
    public void The_in_process_example_is_the_sample_that_CI_builds() =>
        File.ReadAllText(Repository.At("docs/library.md"))
            .Has(File.ReadAllText(Repository.At("samples/InProcess/Program.cs")));

    private static string Tables(CalculationDescription calculation)
    {
        var inputs = calculation.Inputs.SelectMany(list =>
            (list.Fields ?? []).Select(field => field with { Name = $"{list.Name}[].{field.Name}" }).Prepend(list)
        );
        var outputs = calculation.Outputs.SelectMany(list =>
            (list.Fields ?? []).Select(field => field with { Name = $"{list.Name}[].{field.Name}" }).Prepend(list)
        );
        var text = new StringBuilder(calculation.Description);
        text.Append("\n\n| Input | Type | Meaning |\n|---|---|---|\n");
        foreach (var input in inputs)
        {
            var mark = input.Name == calculation.EffectiveDate ? " **The effective date.**" : "";
            text.Append(Row(input.Name, input.Type.Name(), $"{input.Label}. {input.Notes()}{mark}"));
        }

        text.Append("\n| Output | Type | Meaning |\n|---|---|---|\n");
        foreach (var output in outputs)
        {
            var mark = output.Optional ? " Not in every case." : "";
            text.Append(Row(output.Name, output.Type, $"{output.Label}.{mark}"));
        }

        return text.ToString();
    }

    private static string Row(string name, string type, string meaning) => $"| `{name}` | {type} | {meaning} |\n";

    [GeneratedRegex(@"<!-- generated: (\S+) -->\n.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Generated();

    [GeneratedRegex(@"\]\(([^)#:]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}
