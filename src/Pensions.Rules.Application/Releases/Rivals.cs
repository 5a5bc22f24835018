namespace Pensions.Rules.Application.Releases;

/// <summary>Two releases are rivals when only the order of their approval decides which governs.</summary>
internal static class Rivals
{
    public static bool IsRivalOf(this Release release, Release other)
    {
        var isOfSameDate = release != other && release.EffectiveFrom == other.EffectiveFrom && release.IsOf(other);
        return isOfSameDate && (release.IsWorkflow || release.Header.Items.Any(other.Touches));
    }

    /// <summary>What governs each of the release's tables and constants, or its workflow, on its own date.</summary>
    public static IEnumerable<Release> GoverningFor(this Catalogue catalogue, Release release)
    {
        var governing = catalogue.LineagesOf(release).Select(lineage => lineage.On(release.EffectiveFrom));
        return governing.OfType<Release>().Distinct();
    }

    /// <summary>The rivals that govern some or all of the release in its place.</summary>
    public static IEnumerable<Release> GoverningRivalsOf(this Catalogue catalogue, Release release) =>
        catalogue.GoverningFor(release).Where(release.IsRivalOf);
}
