using Pensions.Rules.Compiler;
using Pensions.Rules.Examples;

namespace Pensions.Rules.Application.Releases;

/// <summary>
/// What one release needs directly, to pass its checks and to give the same figures in another store.
/// </summary>
/// <param name="now">The store.</param>
/// <param name="catalogue">What is in force, with the unapproved releases that are being exported.</param>
/// <param name="unapproved">Those releases, which examples may pin.</param>
internal sealed class ReleaseNeeds(Knowledge now, Catalogue catalogue, List<Release> unapproved)
{
    private static readonly LocalDate AnyDate = LocalDate.MinIsoValue;

    private ILookup<string, Release> Workflows =>
        field ??= catalogue.Releases.Where(release => release.IsWorkflow).ToLookup(release => release.Name);

    private List<Release> Pinnable => field ??= [.. now.EverApproved, .. unapproved];

    public IEnumerable<Release> Of(Release release) =>
        release.IsWorkflow
            ? [.. CalledBy(release), .. ReadBy(release), .. PinnedBy(release), .. RulesChangedFor(release)]
            : [.. WithdrawnBy(release), .. RulesChangedFor(release)];

    /// <summary>Without these, a part of the release that was replaced here would govern in the other store.</summary>
    public IEnumerable<Release> CorrectionsOf(Release release) => catalogue.GoverningRivalsOf(release);

    /// <summary>
    /// The workflows that it calls or borrows from. One with an effective date of its own may be called on any date.
    /// </summary>
    private IEnumerable<Release> CalledBy(Release workflow)
    {
        foreach (var name in workflow.Definition.Needs)
        {
            var versions = catalogue.Versions(name);
            var isCalled = workflow.Definition.CallSteps.Any(call => call.Callee == name);
            var hasOwnDate = isCalled && versions.Any(version => version.Definition.EffectiveDateInput is not null);
            var from = hasOwnDate ? AnyDate : workflow.EffectiveFrom;
            foreach (var version in GoverningFrom(from, isWorkflow: true, name, item: null))
            {
                yield return version;
            }
        }
    }

    /// <summary>
    /// It is linked on each date that rules change, since a callee may come to read more of a given set.
    /// </summary>
    private IEnumerable<Release> ReadBy(Release workflow)
    {
        var from = workflow.EffectiveFrom;
        var dates = catalogue.WorkflowChanges.Where(date => date > from).Prepend(from);
        var builds = dates.Select(date => Plan.Link(catalogue, workflow, date).Workflow).Distinct();
        var uses = builds.SelectMany(build => build.AllUses).DistinctBy(use => (use.Set, use.Item, use.IsAtAnyDate));
        return uses.SelectMany(use =>
            GoverningFrom(use.IsAtAnyDate ? AnyDate : workflow.EffectiveFrom, isWorkflow: false, use.Set, use.Item)
        );
    }

    private IEnumerable<Release> PinnedBy(Release workflow)
    {
        var factors = Pinnable.FindAll(release => !release.IsWorkflow);
        var pins = Example.ReadAll(workflow.Source, []).SelectMany(example => example.Pins).Distinct();
        return pins.SelectMany(pin => ExampleFactors.ReleasesOf(pin, factors));
    }

    /// <summary>A table cannot be withdrawn from a store that never had it.</summary>
    private IEnumerable<Release> WithdrawnBy(Release factors)
    {
        var others = catalogue.Without(release => release == factors);
        var suppliers = factors.Issue.Withdraws.Select(item =>
            others.Factor(factors.Name, item, factors.EffectiveFrom)
        );
        return suppliers.Where(supplier => supplier.Exists).Select(supplier => supplier.Release!);
    }

    /// <summary>
    /// The rules that replaced some which this release would break, as when bounds were widened for a table, or a
    /// caller was changed with its callee.
    /// </summary>
    private IEnumerable<Release> RulesChangedFor(Release release)
    {
        var users = catalogue.Dependants([release]).Where(name => !release.IsWorkflow || name != release.Name);
        var versions = users.Order(StringComparer.Ordinal).SelectMany(name => VersionsToTry(name, release));
        return versions.Where(version => IsNeededFor(release, version));
    }

    /// <summary>
    /// The one in force on the release's date, and later ones that replaced another of their own date. Any other
    /// follows a version that works with the release here.
    /// </summary>
    private IEnumerable<Release> VersionsToTry(string workflow, Release release)
    {
        var versions = GoverningFrom(release.EffectiveFrom, isWorkflow: true, workflow, item: null);
        return versions.Where(version =>
            version.EffectiveFrom <= release.EffectiveFrom || Workflows[workflow].Any(version.IsRivalOf)
        );
    }

    /// <summary>The other store most likely has the version before this one, or else the first of all.</summary>
    private bool IsNeededFor(Release release, Release version)
    {
        var first = Workflows[version.Name].First();
        if (first == version)
        {
            return false;
        }

        var date = LocalDate.Max(version.EffectiveFrom, release.EffectiveFrom);
        Catalogue[] others =
        [
            catalogue.Without(other => other == version),
            catalogue.Without(other => other.IsOf(version) && other != first),
        ];
        return others.Any(other => Breaks(release, version.Name, date, other));
    }

    /// <summary>Whether the release is at fault for errors in the workflow that has this name on that date.</summary>
    private bool Breaks(Release release, string name, LocalDate on, Catalogue with)
    {
        if (with.Workflow(name, on) is not { } workflow)
        {
            return false;
        }

        if (release.IsWorkflow)
        {
            return HasErrors(workflow, with) && !HasErrors(workflow, with.Without(other => other == release));
        }

        var compiled = Plan.Link(with, workflow, workflow.EffectiveFrom).Workflow;
        var misfits = FactorUseCheck.Misfits(workflow, compiled, with, new DateSpan(on, on.PlusDays(1)));
        return misfits.Any(misfit => misfit.Factors == release && misfit.Finding.IsError());
    }

    private bool HasErrors(Release workflow, Catalogue within) =>
        RulesCheck.Run([workflow], within, Pinnable)[0].Findings.Exists(finding => finding.IsError());

    /// <summary>Each release that governs on that date or a later one.</summary>
    private List<Release> GoverningFrom(LocalDate from, bool isWorkflow, string name, string? item)
    {
        var lineage = catalogue.LineageOf(isWorkflow, name, item);
        var first = lineage.On(from);
        return [.. lineage.Releases.Where(release => release == first || release.EffectiveFrom > from)];
    }
}
