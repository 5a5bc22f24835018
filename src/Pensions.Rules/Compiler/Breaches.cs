using Pensions.Rules.Releases;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>Holds one issue of a table or a constant to each <c>expects</c> that applies to it.</summary>
internal static class Breaches
{
    public static IEnumerable<Finding> In(FactorMeeting meeting, Release release, Catalogue catalogue)
    {
        var provision = meeting.Provision;
        var own = release
            .Definition.FactorSets.Where(set => set.Set == provision.Set)
            .SelectMany(set => set.StatedBy(release.Name).ExpectationsOf(provision.Item));
        var expectations = meeting.Uses.SelectMany(use => use.Expectations).Union(own);
        foreach (var expectation in expectations)
        {
            var breaches = Find(new BreachCheck(expectation), meeting);
            if (breaches is [.., var last])
            {
                var stating = catalogue.Workflow(expectation.Workflow, meeting.On) ?? release;
                breaches[^1] = last with { Message = $"{last.Message} {WayRound(meeting, stating)}" };
            }

            foreach (var breach in breaches)
            {
                yield return breach;
            }
        }
    }

    private static List<Finding> Find(BreachCheck check, FactorMeeting meeting)
    {
        if (meeting.Provision.Table is { } table)
        {
            return check.Of(
                table,
                [.. meeting.Uses.SelectMany(use => CellRead.ColumnsOf(use, table)).Distinct().Order()]
            );
        }

        var types = meeting.Uses.Select(use => use.Type);
        return
        [
            .. check.Of(
                meeting.Provision.Constant!,
                types.FirstOrDefault(type => type != DataType.Number, DataType.Number)
            ),
        ];
    }

    /// <summary>
    /// A release that reads the set at any date meets the figures whatever their date, so it must be replaced outright.
    /// </summary>
    private static string WayRound(FactorMeeting meeting, Release stating)
    {
        var isAtAnyDate = meeting.Uses.Any(use => use.IsAtAnyDate);
        var from = isAtAnyDate ? stating.EffectiveFrom : meeting.On;
        var factors = meeting.Provision.Release!;
        var doubt = meeting.Provision.Table is null ? "" : "Check that it is the right table, in the right units. ";
        return $"{doubt}If {factors.Name} really has this from {Show.Date(factors.EffectiveFrom)}, a release of the "
            + $"workflow from {Show.Date(from)} must allow it in 'expects'. Import and approve the two together.";
    }
}
