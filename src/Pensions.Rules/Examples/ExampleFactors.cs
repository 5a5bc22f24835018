using Pensions.Rules.Factors;
using Pensions.Rules.Releases;
using Pensions.Rules.Text;

namespace Pensions.Rules.Examples;

/// <summary>Finds the factors that an example was worked with, so that no later issue can break it.</summary>
internal static class ExampleFactors
{
    private const string MadeUpPrefix = "test-";

    /// <summary>Ends the pin of a set that had no release, so that loading its first cannot break an example.</summary>
    private const string NoRelease = "@none";

    public static bool IsMadeUp(string releaseId) => releaseId.StartsWith(MadeUpPrefix, StringComparison.Ordinal);

    /// <param name="pinnable">Every release ever approved, in that order, and then those being tried.</param>
    public static Catalogue For(Example example, Catalogue catalogue, IReadOnlyList<Release> pinnable)
    {
        foreach (var pin in example.Pins)
        {
            catalogue = WithPinned(catalogue, pin, [.. pinnable.Where(release => !release.IsWorkflow)]);
        }

        foreach (var issue in example.TestFactors)
        {
            catalogue = WithMadeUp(catalogue, issue);
        }

        return catalogue;
    }

    /// <summary>
    /// A pin stands for the first release that matches it, over the set's releases before that one. Empty if none does.
    /// </summary>
    /// <param name="candidates">The factor releases that may be pinned, in the order of approval.</param>
    public static List<Release> ReleasesOf(string pin, List<Release> candidates)
    {
        var index = candidates.FindIndex(release => Matches(pin, release));
        if (index < 0)
        {
            return [];
        }

        var pinned = candidates[index];
        var approvedByThen = candidates[..(index + 1)];
        return approvedByThen.FindAll(release => release.IsOf(pinned) && release.EffectiveFrom <= pinned.EffectiveFrom);
    }

    private static Catalogue WithPinned(Catalogue catalogue, string pin, List<Release> candidates)
    {
        if (pin.EndsWith(NoRelease, StringComparison.Ordinal))
        {
            return catalogue.Without(release => !release.IsWorkflow && release.Name + NoRelease == pin);
        }

        var inForce = ReleasesOf(pin, candidates);
        if (inForce.Count == 0)
        {
            var suggestion = Spelling.DidYouMean(pin, candidates.Select(PinOf));
            throw PensionsException.Refused(
                $"The examples pin {Show.Quoted(pin)}, but there is no such factor release.{suggestion}"
            );
        }

        return catalogue.Without(inForce[0].IsOf).With(inForce);
    }

    /// <summary>The issue is laid over each of the set's releases, so that it wins on every date.</summary>
    private static Catalogue WithMadeUp(Catalogue catalogue, FactorIssue issue)
    {
        var ofSet = catalogue.Releases.Where(release => !release.IsWorkflow && release.Name == issue.Set);
        var dates = ofSet.Select(release => release.EffectiveFrom).Append(issue.EffectiveFrom).Distinct();
        var layers = dates.Select(date => Release.Of(issue with { EffectiveFrom = date }));
        return catalogue.With([.. layers.Select(layer => layer.WithId(MadeUpPrefix + layer.Id))]);
    }

    /// <summary>
    /// A pin is <c>set@date</c>, or <c>set@date#digest</c> to tell a correction from what it corrects.
    /// </summary>
    private static bool Matches(string pin, Release release)
    {
        if (!pin.Contains('#'))
        {
            return PinOf(release) == pin;
        }

        return $"{PinOf(release)}#{release.Header.Sha256}".StartsWith(pin, StringComparison.Ordinal);
    }

    private static string PinOf(Release release) => $"{release.Name}@{release.EffectiveFrom.Iso()}";
}
