namespace Pensions.Rules.Application.Releases;

/// <summary>One table or constant of a release, beside what it is compared with.</summary>
internal sealed record Replacement(Provision Old, Provision New)
{
    /// <summary>Each table and constant of a factor release, beside what is in force on its date without it.</summary>
    public static List<Replacement> AllIn(Release release, Catalogue before)
    {
        var replaced = release.Header.Items.Select(item => before.Factor(release.Name, item, release.EffectiveFrom));
        return [.. replaced.Select(old => new Replacement(old, old.In(release)))];
    }

    /// <summary>Each that a release still governs on its date, beside what would once it was withdrawn.</summary>
    public static List<Replacement> UndoneBy(Release withdrawn, Catalogue before, Catalogue after)
    {
        var on = withdrawn.EffectiveFrom;
        var present = withdrawn.Header.Items.Select(item => before.Factor(withdrawn.Name, item, on));
        var governed = present.Where(provision => provision.Release == withdrawn);
        return [.. governed.Select(old => new Replacement(old, after.Factor(old.Set, old.Item, on)))];
    }
}
