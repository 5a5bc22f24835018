using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application.Calculations;

/// <summary>Collects what is said of one part of a workflow.</summary>
internal sealed class Clauses : List<RuleClause>
{
    public static IEnumerable<RuleSpan> SpansOf(Phrase words) =>
        words
            .Pieces.Where(piece => piece.Text != "")
            .Select(piece => new RuleSpan(piece.Text) { IsName = piece.IsName });

    /// <summary>Another workflow by its title, which a page makes a link.</summary>
    public static RuleSpan LinkTo(string workflow, Plan plan) =>
        new(plan.Callees.GetValueOrDefault(workflow)?.Release.Definition.Title ?? workflow) { Workflow = workflow };

    public void Say(string lead, params Phrase[] words) => Add(new RuleClause(lead, [.. words.SelectMany(SpansOf)]));

    public void SayIfAny(string lead, string? text)
    {
        if (text is not null)
        {
            Say(lead, text);
        }
    }

    public void Link(string lead, string workflow, Plan plan) => Add(new RuleClause(lead, [LinkTo(workflow, plan)]));
}
