using Pensions.Rules.Compiler;

namespace Pensions.Rules.Application.Releasing.Checks;

/// <summary>What a change does to the workflows that it touches, on every date.</summary>
internal static class WorkflowChecks
{
    /// <summary>Each new fault, with the changed release that is most to blame.</summary>
    public static IEnumerable<(Release Blame, Finding Finding)> Run(
        IReadOnlyList<Release> changed,
        Catalogue before,
        Catalogue after,
        IReadOnlyList<Release> shelf
    )
    {
        var known = new Lazy<HashSet<(Release, Finding)>>(() =>
            [.. Faults(changed, before, shelf).Select(fault => (fault.Workflow, fault.Finding))]
        );
        return from fault in Faults(changed, after, shelf)
            where changed.Contains(fault.Workflow) || !known.Value.Contains((fault.Workflow, fault.Finding))
            let blame = changed.FirstOrDefault(release => release == fault.Factors)
                ?? changed.FirstOrDefault(release => release == fault.Workflow)
                ?? changed.First(release => after.Dependants([release]).Contains(fault.Workflow.Name))
            select (
                blame,
                blame == fault.Workflow
                    ? fault.Finding
                    : fault.Finding with
                    {
                        Step = null,
                        Message =
                            $"{fault.Finding.Message} This would break {fault.Workflow.Name}{(fault.Finding.Step is { } step ? ", " + step : "")}.",
                    }
            );
    }

    /// <summary>What a new release of a calculation means for those who call it, and whether anything shows that it is right.</summary>
    public static IEnumerable<Finding> Warnings(Release draft, Catalogue before, Catalogue after)
    {
        if (draft.Source.IsShared)
            yield break;
        if (Examples.Example.ReadAll(draft.Source, []).Count == 0)
            yield return Finding.Warning(
                "no-examples",
                "It has no examples, so nothing shows that its figures are right."
            );
        if (before.Workflow(draft.Name, draft.EffectiveFrom) is not { } last)
            yield break;
        var (old, now) = (
            Plan.Link(before, last, draft.EffectiveFrom).Workflow,
            Plan.Link(after, draft, draft.EffectiveFrom).Workflow
        );
        var breaks = old
            .Outputs.Select(output => output.Name)
            .Except(now.Outputs.Select(output => output.Name))
            .Select(name => $"the output '{name}' has gone")
            .Concat(
                old.Inputs.Select(input => input.Name)
                    .Except(now.Inputs.Select(input => input.Name))
                    .Select(name => $"the input '{name}' has gone")
            )
            .Concat(
                now.Inputs.Where(input =>
                        input.Required && !old.Inputs.Any(was => was.Name == input.Name && was.Required)
                    )
                    .Select(input => $"'{input.Name}' is now required")
            )
            .ToList();
        if (breaks.Count > 0 && now.Errors.Count == 0)
            yield return Finding.Warning(
                "interface-changed",
                $"Programs that use this calculation may stop working: {string.Join("; ", breaks)}."
            );
    }

    private static IEnumerable<(Release Workflow, Release? Factors, Finding Finding)> Faults(
        IReadOnlyList<Release> changed,
        Catalogue catalogue,
        IReadOnlyList<Release> shelf
    )
    {
        IEnumerable<Release> Touched(IEnumerable<Release> by) =>
            catalogue.Dependants(by).Order(StringComparer.Ordinal).SelectMany(catalogue.Versions);

        // Examples pin their factors, so only a change of rules can break one.
        var rerun = Touched(changed.Where(release => release.IsWorkflow)).ToList();
        var misfits = (
            from release in Touched(changed)
            from misfit in FactorUseCheck.Misfits(
                release,
                Plan.Link(catalogue, release, release.EffectiveFrom).Workflow,
                catalogue
            )
            select (release, (Release?)misfit.Factors, misfit.Finding)
        ).ToList();
        return misfits
            .Concat(
                RulesCheck
                    .Run(rerun, catalogue, shelf)
                    .SelectMany(report => report.Findings.Select(finding => (report.Release, (Release?)null, finding)))
            )
            .DistinctBy(fault => (fault.Item1, fault.Item3));
    }
}
