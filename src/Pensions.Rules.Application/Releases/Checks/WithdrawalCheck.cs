namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>People withdraw a release to go back to the one before, so they must be told when there is none.</summary>
internal static class WithdrawalCheck
{
    public const string LeavesNoFactorsCode = "leaves-no-factors";

    /// <param name="release">Any release that is to be withdrawn.</param>
    /// <param name="before">What is in force with it.</param>
    /// <param name="after">What would be in force, with all that is approved beside the withdrawal.</param>
    public static List<Finding> Run(Release release, Catalogue before, Catalogue after) =>
        release.IsWorkflow ? OfRules(release, before, after) : OfFactors(release, before, after);

    /// <summary>Goes before the errors themselves, which are many, and whose advice is meant for a draft.</summary>
    /// <param name="broken">The names of the workflows in which they show.</param>
    public static Finding StillNeeded(IEnumerable<string> broken) =>
        Finding.Error(
            "still-needed",
            $"Withdrawing it would break {InWords(broken)}. Ask to withdraw the releases that need it as well, "
                + "or import one to take its place, and review them together."
        );

    private static List<Finding> OfRules(Release release, Catalogue before, Catalogue after)
    {
        var from = release.EffectiveFrom;
        if (before.Workflow(release.Name, from) != release || after.Workflow(release.Name, from) is not null)
        {
            return [];
        }

        var dates = Dates(after.LineagesOf(release).Single().After(from));
        var message = $"{release.Name} would be left with no rules {dates}, and would give no figures.";
        var users = after.Dependants([release]).Except([release.Name]).Order(StringComparer.Ordinal).ToList();
        var others = users.Count == 0 ? "" : $" It is also needed by {Show.All(users)}.";
        return [Finding.Warning("leaves-no-rules", message + others)];
    }

    private static List<Finding> OfFactors(Release release, Catalogue before, Catalogue after)
    {
        var undone = Replacement.UndoneBy(release, before, after);
        var lost = undone.Where(item => item.Old.Exists && !item.New.Exists).Select(item => item.Old.Item).ToList();
        if (lost.Count == 0)
        {
            return [];
        }

        var workflows = after.Dependants([release]).SelectMany(after.Versions);
        var readers = workflows.Where(workflow => Needs(workflow, release.Name, lost, after));
        var stopped = after.Dependants(readers).Where(name => after.Find(name) is { IsShared: false }).ToList();
        if (stopped.Count == 0)
        {
            return [];
        }

        var from = Show.Date(release.EffectiveFrom);
        var message =
            $"{release.Name} would be left without {ReleaseSentences.Items(lost)} on {from}, and until any later "
            + $"release. Cases that need them would get no figure, in {InWords(stopped)}.";
        return [Finding.Warning(LeavesNoFactorsCode, message)];
    }

    private static bool Needs(Release workflow, string set, List<string> items, Catalogue catalogue)
    {
        var uses = Plan.Link(catalogue, workflow, workflow.EffectiveFrom).Workflow.AllUses;
        return uses.Any(use => use.Set == set && !use.IsOptional && items.Contains(use.Item));
    }

    private static string Dates(Release? next) =>
        next is null ? "on any date" : $"before {Show.Date(next.EffectiveFrom)}";

    private static string InWords(IEnumerable<string> names) =>
        ReleaseSentences.Items([.. names.Distinct().Order(StringComparer.Ordinal)]);
}
