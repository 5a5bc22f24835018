namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>
/// Finds the releases of workflows to which a change could make any difference, without compiling them. It may find
/// more than there are, but never fewer.
/// </summary>
/// <param name="catalogue">What is in force, before the change or after it.</param>
/// <param name="dates">The effective dates that the change touches.</param>
internal sealed class ChangeReach(Catalogue catalogue, DateSpan dates)
{
    private readonly Dictionary<string, bool> leadsToOtherDates = [];

    /// <summary>A workflow's first release also stands in for it on earlier dates, when others are linked to it.</summary>
    public static DateSpan DatesOf(IEnumerable<Release> changed, Catalogue after)
    {
        return changed.SelectMany(SpansOf).Aggregate((all, span) => all.Joined(span));

        IEnumerable<DateSpan> SpansOf(Release release)
        {
            var from = release.EffectiveFrom;
            var isFirst = release.IsWorkflow && after.Workflow(release.Name, from.PlusDays(-1)) is null;
            var spans = after.LineagesOf(release).Select(lineage => lineage.SpanFrom(from));
            return isFirst ? [DateSpan.Always] : spans.DefaultIfEmpty(DateSpan.Always);
        }
    }

    /// <summary>By name, and then the latest first.</summary>
    public IEnumerable<Release> WorkflowsTouchedBy(List<Release> changed)
    {
        // An example has a date of its own, so it may meet any release of what its workflow calls.
        var ofRules = catalogue.Dependants(changed.Where(release => release.IsWorkflow));
        var versions = catalogue.Dependants(changed).Order(StringComparer.Ordinal).SelectMany(catalogue.Versions);
        return versions.Where(version =>
            GovernsAnyOfTheDates(version) || version.Definition.Needs.Any(ofRules.Contains) || ReadsOtherDates(version)
        );
    }

    private bool GovernsAnyOfTheDates(Release version)
    {
        var governed = catalogue.LineagesOf(version).Single().SpanFrom(version.EffectiveFrom);
        return !governed.Within(dates).IsEmpty;
    }

    private bool ReadsOtherDates(Release version)
    {
        var definition = version.Definition;
        return definition.FactorSets.Any(set => set.AsAt is not null) || definition.Needs.Any(LeadsToOtherDates);
    }

    /// <summary>A called workflow that has an effective date of its own is resolved on that.</summary>
    private bool LeadsToOtherDates(string callee)
    {
        // While it is being worked out the answer is yes, so that a circle of calls is checked and not followed.
        if (leadsToOtherDates.TryAdd(callee, true))
        {
            var versions = catalogue.Versions(callee);
            leadsToOtherDates[callee] =
                versions.Length == 0
                || versions.Any(version =>
                    version.Definition.EffectiveDateInput is not null || ReadsOtherDates(version)
                );
        }

        return leadsToOtherDates[callee];
    }
}
