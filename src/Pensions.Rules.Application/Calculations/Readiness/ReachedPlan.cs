namespace Pensions.Rules.Application.Calculations;

/// <summary>A calculation's own plan, or that of a workflow which it calls, however indirectly.</summary>
/// <param name="IsCaught">A call on the way to it goes on if it stops.</param>
internal sealed record ReachedPlan(Plan Plan, bool IsCaught)
{
    /// <summary>
    /// The calculation's own first. It follows calls, since a plan's callees also hold its lenders, whose steps never
    /// run, and each shared method as it is before it is given sets.
    /// </summary>
    public static List<ReachedPlan> From(Plan calculation)
    {
        List<ReachedPlan> reached = [new(calculation, IsCaught: false)];
        for (var next = 0; next < reached.Count; next++)
        {
            var unseen = reached[next].Callees().Except(reached).ToList();
            reached.AddRange(unseen);
        }

        return reached;
    }

    /// <summary>When false, it reads nothing and calls nothing.</summary>
    public bool HasRules => Plan.InForce && Plan.Workflow.Errors.Count == 0;

    private IEnumerable<ReachedPlan> Callees()
    {
        var calls = HasRules ? Plan.Workflow.Definition.CallSteps : [];
        return calls.Select(call => new ReachedPlan(Plan.Callees[call.LinkName], IsCaught || call.Catches));
    }
}
