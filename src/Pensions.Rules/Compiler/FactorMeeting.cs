using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;

namespace Pensions.Rules.Compiler;

/// <summary>One issue of a table or a constant, with all the ways in which a workflow would read it.</summary>
/// <param name="On">The first effective date on which the workflow would read it so.</param>
internal sealed record FactorMeeting(Provision Provision, IReadOnlyList<FactorUse> Uses, LocalDate On)
{
    /// <summary>
    /// Those of every date that this release of the workflow governs. What it calls may change between them.
    /// </summary>
    /// <param name="first">The release as it is compiled for its own effective date.</param>
    /// <param name="within">The dates to look at. A set that is read at a date of the case's own is met whole.</param>
    public static IEnumerable<FactorMeeting> AllOf(
        Release release,
        CompiledWorkflow first,
        Catalogue catalogue,
        DateSpan within
    )
    {
        var builds = catalogue
            .SpansOf(release)
            .GroupBy(span => Plan.Link(catalogue, release, span.From).Workflow)
            .ToList();
        if (builds.Count == 0)
        {
            return Of(first, [], catalogue, within);
        }

        return builds.SelectMany(build => Of(build.Key, [.. build], catalogue, within));
    }

    private static IEnumerable<FactorMeeting> Of(
        CompiledWorkflow workflow,
        DateSpan[] governed,
        Catalogue catalogue,
        DateSpan within
    )
    {
        var meetings = workflow.AllUses.SelectMany(use => Of(use, governed, catalogue, within));
        var byIssue = meetings.GroupBy(meeting => new { meeting.Provision.Release, meeting.Provision.Item });
        return byIssue.Select(same => same.First() with { Uses = [.. same.SelectMany(meeting => meeting.Uses)] });
    }

    /// <summary>A set that is read at a date of the case's own may be read at any date.</summary>
    private static IEnumerable<FactorMeeting> Of(
        FactorUse use,
        DateSpan[] governed,
        Catalogue catalogue,
        DateSpan within
    )
    {
        var lineage = catalogue.LineageOf(workflow: false, use.Set, use.Item);
        var dates = use.IsAtAnyDate
            ? lineage.DatesIn(DateSpan.Always)
            : governed.SelectMany(span => lineage.DatesIn(span.Within(within)));
        var meetings = dates.Select(date => new FactorMeeting(
            catalogue.Factor(use.Set, use.Item, date),
            [use],
            On: use.IsAtAnyDate && governed is [var earliest, ..] ? earliest.From : date
        ));
        return meetings.Where(meeting => meeting.Provision.Exists).DistinctBy(meeting => meeting.Provision.Release);
    }
}
