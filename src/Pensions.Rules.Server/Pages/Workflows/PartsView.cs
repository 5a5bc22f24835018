namespace Pensions.Rules.Server.Pages.Workflows;

/// <summary>Some parts of a workflow, as the Rules page shows them.</summary>
/// <param name="On">The date that was asked for, which each link passes on.</param>
internal sealed record PartsView(IReadOnlyList<RulePart> Parts, LocalDate? On)
{
    public PartsView Within(RulePart part) => new(part.Parts, On);

    public ClausesView Of(IReadOnlyList<RuleClause> clauses) => new(clauses, On);
}

/// <summary>What is said of one part.</summary>
internal sealed record ClausesView(IReadOnlyList<RuleClause> Clauses, LocalDate? On)
{
    /// <summary>Null unless the words are a link.</summary>
    public string? PathOf(RuleSpan span) =>
        span switch
        {
            { Workflow: { } workflow } => OnDate.AddTo($"/rules/{workflow}", On),
            { Set: { } set } => OnDate.AddTo($"/factors/{set}/{Uri.EscapeDataString(span.Text)}", On),
            _ => null,
        };
}

/// <summary>One section of the Rules page.</summary>
/// <param name="Id">Its anchor.</param>
internal sealed record RulesSection(string Id, string Heading, PartsView View);
