using Pensions.Rules.Examples;

namespace Pensions.Rules.Application.Calculations;

/// <summary>An example, with the release that keeps it and that it runs on.</summary>
internal sealed record KeptExample(Release Release, Example Example)
{
    public static List<KeptExample> In(Release release) =>
        Example.ReadAll(release.Source, []).ConvertAll(example => new KeptExample(release, example));

    /// <summary>Those of every release, the latest first. Each name is given once.</summary>
    public static List<KeptExample> All(Catalogue catalogue, string calculation) => In(catalogue.Versions(calculation));

    /// <summary>Those of the release that is described on a date, and then of earlier ones.</summary>
    public static List<KeptExample> On(Catalogue catalogue, string calculation, LocalDate on)
    {
        var described = catalogue.Described(calculation, on);
        return In(catalogue.Versions(calculation).Where(release => release.EffectiveFrom <= described.EffectiveFrom));
    }

    /// <summary>The first with exactly that name, or else the first whose name is like it.</summary>
    public static KeptExample Require(List<KeptExample> candidates, string calculation, string name)
    {
        var found = candidates.Find(kept => kept.Example.Name == name)
            ?? candidates.Find(kept => kept.Example.IsNamed(name));
        if (found is null)
        {
            var suggestion = Spelling.DidYouMean(name, candidates.Select(kept => kept.Example.Name).Distinct());
            throw PensionsException.NotFound(
                $"{calculation} has no example {Show.Quoted(name)}.{suggestion} Its description lists them."
            );
        }

        return found;
    }

    private static List<KeptExample> In(IEnumerable<Release> releases) =>
        [.. releases.SelectMany(In).DistinctBy(kept => kept.Example.Name)];
}
