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
    public static IEnumerable<FactorMeeting> AllOf(Release release, CompiledWorkflow first, Catalogue catalogue)
    {
        var governed = catalogue.Changes.Where(date => catalogue.Workflow(release.Name, date) == release);
        var builds = governed.GroupBy(date => Plan.Link(catalogue, release, date).Workflow).ToList();
        if (builds.Count == 0)
        {
            return Of(first, [], catalogue);
        }

        return builds.SelectMany(build => Of(build.Key, [.. build], catalogue));
    }

    private static IEnumerable<FactorMeeting> Of(CompiledWorkflow workflow, LocalDate[] governed, Catalogue catalogue)
    {
        var meetings = workflow.AllUses.SelectMany(use => Of(use, governed, catalogue));
        var byIssue = meetings.GroupBy(meeting => new { meeting.Provision.Release, meeting.Provision.Item });
        return byIssue.Select(same => same.First() with { Uses = [.. same.SelectMany(meeting => meeting.Uses)] });
    }

    /// <summary>A set that is read at a date of the case's own may be read at any date.</summary>
    private static IEnumerable<FactorMeeting> Of(FactorUse use, LocalDate[] governed, Catalogue catalogue)
    {
        var isAtAnyDate = use.IsAtAnyDate;
        var meetings = (isAtAnyDate ? catalogue.Changes : governed).Select(date => new FactorMeeting(
            catalogue.Factor(use.Set, use.Item, date),
            [use],
            On: isAtAnyDate ? governed.FirstOrDefault(date) : date
        ));
        return meetings.Where(meeting => meeting.Provision.Exists).DistinctBy(meeting => meeting.Provision.Release);
    }
}
