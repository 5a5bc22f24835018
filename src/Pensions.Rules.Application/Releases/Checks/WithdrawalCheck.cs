namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>People withdraw a release to go back to the one before, so they must be told when there is none.</summary>
internal static class WithdrawalCheck
{
    /// <param name="release">Any release that is to be withdrawn.</param>
    /// <param name="before">What is in force with it.</param>
    /// <param name="after">What would be in force, with all that is approved beside the withdrawal.</param>
    public static List<Finding> Run(Release release, Catalogue before, Catalogue after)
    {
        var from = release.EffectiveFrom;
        var governs = release.IsWorkflow && before.Workflow(release.Name, from) == release;
        if (!governs || after.Workflow(release.Name, from) is not null)
        {
            return [];
        }

        var next = after.LineagesOf(release).Single().After(from);
        var dates = next is null ? "on any date" : $"before {Show.Date(next.EffectiveFrom)}";
        var message = $"{release.Name} would be left with no rules {dates}, and would give no figures.";
        var users = after.Dependants([release]).Except([release.Name]).Order(StringComparer.Ordinal).ToList();
        var others = users.Count == 0 ? "" : $" It is also needed by {Show.All(users)}.";
        return [Finding.Warning("leaves-no-rules", message + others)];
    }
}
