using Pensions.Rules.Compiler;

namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>A new fault in a workflow, with the changed release that is most to blame.</summary>
/// <param name="Workflow">The name of the one in which it shows.</param>
internal sealed record Breakage(Release Blame, string Workflow, Finding Finding);

/// <summary>Finds what a change does to the workflows that it touches, on every date that it touches.</summary>
/// <param name="changed">The drafts and the withdrawals.</param>
/// <param name="pinnable">The releases that examples may pin.</param>
internal sealed class BreakageCheck(IReadOnlyList<Release> changed, IReadOnlyList<Release> pinnable)
{
    public IEnumerable<Breakage> Run(Catalogue before, Catalogue after)
    {
        if (changed.Count == 0)
        {
            yield break;
        }

        var dates = ChangeReach.DatesOf(changed, after);

        // A fault that is there already is not the change's doing. Looking for those is slow, and seldom needed.
        var existing = new Lazy<List<Fault>>(() => FaultsIn(before, dates));
        foreach (var fault in FaultsIn(after, dates))
        {
            if (changed.Contains(fault.Workflow) || !existing.Value.Exists(fault.IsSameAs))
            {
                yield return Blame(fault, after);
            }
        }
    }

    private Breakage Blame(Fault fault, Catalogue after)
    {
        var blame = changed.FirstOrDefault(release => release == fault.Factors)
            ?? changed.FirstOrDefault(release => release == fault.Workflow)
            ?? changed.First(release => after.Dependants([release]).Contains(fault.Workflow.Name));
        var finding = fault.Finding;
        var namesItsWorkflow = finding.Code == BreachCheck.Code;
        if (blame == fault.Workflow || namesItsWorkflow)
        {
            return new Breakage(blame, fault.Workflow.Name, finding);
        }

        // The step is not one of the blamed release's own, so it moves from the place to the message.
        var broken = finding.Step is null ? fault.Workflow.Name : $"{fault.Workflow.Name}, {finding.Step}";
        return new Breakage(
            blame,
            fault.Workflow.Name,
            finding with
            {
                Step = null,
                Message = $"{finding.Message} This would break {broken}.",
            }
        );
    }

    private List<Fault> FaultsIn(Catalogue catalogue, DateSpan dates)
    {
        var faults = new List<Fault>();
        var reach = new ChangeReach(catalogue, dates);
        foreach (var workflow in reach.WorkflowsTouchedBy([.. changed]))
        {
            var compiled = Plan.Link(catalogue, workflow, workflow.EffectiveFrom).Workflow;
            var misfits = FactorUseCheck.Misfits(workflow, compiled, catalogue, dates);
            faults.AddRange(misfits.Select(misfit => new Fault(workflow, misfit.Finding, misfit.Factors)));
        }

        // Examples pin their factors, so only a change of rules can break one.
        var toRerun = reach.WorkflowsTouchedBy([.. changed.Where(release => release.IsWorkflow)]);
        foreach (var report in RulesCheck.Run([.. toRerun], catalogue, pinnable))
        {
            faults.AddRange(report.Findings.Select(finding => new Fault(report.Release, finding, Factors: null)));
        }

        return [.. faults.DistinctBy(fault => fault with { Factors = null })];
    }

    /// <param name="Workflow">The release in which it shows.</param>
    /// <param name="Finding">What is wrong.</param>
    /// <param name="Factors">The factor release that the workflow does not fit, if that is the trouble.</param>
    private sealed record Fault(Release Workflow, Finding Finding, Release? Factors)
    {
        public bool IsSameAs(Fault other) => Workflow == other.Workflow && Finding == other.Finding;
    }
}
