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
}
