using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Pensions.Rules.Application.Calculations;
using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;
using Pensions.Rules.Phrasing;
using Pensions.Rules.Tests.Language;

namespace Pensions.Rules.Tests.Phrasing;

/// <summary>The rules in words leave nothing of a workflow out, and nothing in its notation.</summary>
public partial class RulesInWordsTests
{
    private static readonly LocalDate Day = new(2030, 1, 1);
    private static readonly Catalogue Bundled = new(Bundle.Releases);

    /// <summary>The first uses every field of the language, and the rest are what it needs.</summary>
    private static readonly JsonElement EveryField = Read("tests/Pensions.Rules.Tests/Phrasing/every-field.json");

    public static TheoryData<string> Workflows => [.. Bundled.WorkflowNames];

    [Fact]
    public void The_sample_uses_every_field_of_the_schema()
    {
        // These two belong to the file, and not to the workflow.
        string[] used = [.. NamesIn(EveryField[0]), "$schema", "effectiveFrom"];

        Assert.Empty(FieldsOf(Read("docs/workflow.schema.json")).Except(used));
    }

    /// <summary>A value that cannot be changed without an error, such as a name, must itself be shown.</summary>
    [Fact]
    public void Any_change_to_any_field_changes_what_is_shown()
    {
        var workflow = JsonNode.Parse(EveryField[0].GetRawText())!;
        var before = ShownIfSound(workflow)!;
        var unshown = new List<string>();
        foreach (var leaf in JsonChanges.LeavesOf(workflow))
        {
            var after = JsonChanges.Of(workflow, leaf.GetPath()).Select(ShownIfSound).OfType<string>().Take(2).ToList();
            var isShown = after.Count > 0 ? !after.Contains(before) : Mentions(before, leaf);
            if (!isShown)
            {
                unshown.Add(leaf.GetPath());
            }
        }

        Assert.True(unshown.Count == 0, $"These are not shown: {string.Join(", ", unshown)}");
    }

    [Theory]
    [MemberData(nameof(Workflows))]
    public void A_bundled_workflow_is_shown_with_none_of_its_notation(string name)
    {
        var parts = new RulesDescriber(Bundled.Find(name)!.Latest, Bundled, Day).Parts();

        var clauses = ClausesOf([.. parts.Steps, .. parts.Checks, .. parts.Outputs]);

        Assert.All(clauses, clause =>
            Assert.DoesNotMatch(Notation(), string.Concat(clause.Spans.Select(span => span.Text)))
        );
    }

    [Theory]
    [InlineData(
        "pay.Where(p => p.year == months).Sum(p => p.year + 1)",
        "the total, over (the items of ‘Pay’ where its ‘Year’ is ‘Months’), of (its ‘Year’ + 1)"
    )]
    [InlineData(
        "pay.Any(p => not pay.Any(q => q.year > p.year))",
        "there is an item of ‘Pay’ (each called item A) where (there is no item of ‘Pay’ where its ‘Year’ is more than item A’s ‘Year’)"
    )]
    [InlineData(
        "has(extra) ? extra : months > 1 ? pension : 0",
        "‘Extra’ if ‘Extra’ is given; otherwise ‘Pension’ if ‘Months’ is more than 1; otherwise £0.00"
    )]
    [InlineData(
        "not (months < 1 or pension > 2 and kind == 'late')",
        "‘Months’ is not less than 1 and (‘Pension’ is not more than £2.00 or ‘Kind’ is not “late”)"
    )]
    [InlineData("pence((pension - 1) * f.rate)", "(‘Pension’ − £1.00) × ‘Rate’, to the nearest penny")]
    [InlineData("addYears(on, -months)", "‘Months’ years before ‘Date’")]
    public void An_expression_reads_as_a_rule(string expression, string words)
    {
        var release = Workbench.Workflow(Workbench.Let(expression));
        var workflow = Plan.Link(new Catalogue([release]), release, Day).Workflow.Checked;

        var rule = new RuleWriter(new Naming(workflow)).Write(((ComputeWork)workflow.Steps[0].Work).Value);

        Assert.Equal(words, rule.ToString());
    }

    [Fact]
    public void Steps_that_share_a_label_are_told_apart_by_their_numbers()
    {
        var steps = StepsOf(
            """
            { "let": "a", "label": "Cost", "be": "1" }, { "let": "b", "label": "Cost", "be": "2" },
            { "let": "x", "be": "b - a" }
            """
        );

        Assert.Equal(["Cost (step 2)", " − ", "Cost (step 1)"], steps[2].Clauses[0].Spans.Select(span => span.Text));
    }

    [Fact]
    public void A_step_that_cannot_be_linked_is_still_listed()
    {
        var steps = StepsOf("""{ "let": "x", "call": "test/gone" }""");

        Assert.Equal("In error", steps[0].Clauses[0].Lead);
    }

    private static IReadOnlyList<RulePart> StepsOf(string steps)
    {
        var release = Workbench.Workflow(steps);
        var catalogue = new Catalogue([release]);
        return new RulesDescriber(Plan.Link(catalogue, release, Day), catalogue, Day).Parts().Steps;
    }

    private static JsonElement Read(string path) => JsonElement.Parse(File.ReadAllText(Repository.At(path)));

    private static Release ReleaseOf(JsonElement json) =>
        Release.Of(new WorkflowSource(json, null, new LocalDate(2000, 1, 1)));

    /// <summary>A type is shown in words of its own, and a table without its set.</summary>
    private static bool Mentions(string shown, JsonNode leaf)
    {
        var text = leaf.ToString().Split('.')[^1];
        return leaf.GetPath().EndsWith(".type", StringComparison.Ordinal)
            || shown.Contains(text, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>All that the page is given. Null if the workflow is in error.</summary>
    private static string? ShownIfSound(JsonNode workflow)
    {
        var release = ReleaseOf(JsonSerializer.SerializeToElement(workflow));
        var catalogue = new Catalogue([release, .. EveryField.EnumerateArray().Skip(1).Select(ReleaseOf)]);
        var plan = Plan.Link(catalogue, release, Day);
        if (plan.Workflow.Errors.Count > 0)
        {
            return null;
        }

        var definition = plan.Workflow.Definition;
        var parts = new RulesDescriber(plan, catalogue, Day).Parts();
        return JsonSerializer.Serialize(
            new object?[] { release.Name, definition.Title, definition.Description, definition.Guidance, parts }
        );
    }

    private static IEnumerable<RuleClause> ClausesOf(IEnumerable<RulePart> parts) =>
        parts.SelectMany(part => part.Clauses.Concat(ClausesOf(part.Parts)).Concat(part.Closing));

    private static IEnumerable<JsonProperty> AllMembers(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => json.EnumerateObject()
                .SelectMany(member => AllMembers(member.Value).Prepend(member)),
            JsonValueKind.Array => json.EnumerateArray().SelectMany(AllMembers),
            _ => [],
        };

    private static IEnumerable<string> NamesIn(JsonElement json) => AllMembers(json).Select(member => member.Name);

    private static IEnumerable<string> FieldsOf(JsonElement schema) =>
        AllMembers(schema)
            .Where(member => member.Name == "properties")
            .SelectMany(fields => fields.Value.EnumerateObject().Select(field => field.Name));

    /// <summary>An operator, a brace, a call, or a name with a dot in it.</summary>
    [GeneratedRegex(@"[*{}<>]|==|!=| \? |[a-z]\(|[a-z]{2}\.[a-zA-Z]")]
    private static partial Regex Notation();
}
