using Pensions.Rules.Releases;
using Pensions.Rules.Text;

namespace Pensions.Rules.Examples;

/// <summary>Finds the factors that an example was worked with, so that no later issue can break it.</summary>
internal static class ExampleFactors
{
    private const string MadeUp = "test-";

    public static bool IsMadeUp(Release release) => release.Id.StartsWith(MadeUp, StringComparison.Ordinal);

    /// <summary>
    /// A pin is <c>set@date</c>, or <c>set@date#digest</c> to tell a correction from what it corrects. It stands for
    /// the first such release on the shelf, over the set's releases before it.
    /// </summary>
    /// <param name="shelf">Every release ever approved, in that order, and then those being tried.</param>
    public static Catalogue For(Example example, Catalogue catalogue, IReadOnlyList<Release> shelf)
    {
        foreach (var pin in example.Pins)
        {
            var candidates = shelf.Where(release => !release.IsWorkflow).ToList();
            var index = candidates.FindIndex(release =>
                pin.Contains('#')
                    ? $"{Pin(release)}#{release.Header.Sha256}".StartsWith(pin, StringComparison.Ordinal)
                    : Pin(release) == pin
            );
            if (index < 0)
                throw PensionsException.Refused(
                    $"The examples pin {Show.Quoted(pin)}, but there is no such factor release.{Spelling.DidYouMean(pin, candidates.Select(Pin))}"
                );
            var pinned = candidates[index];
            catalogue = catalogue
                .Without(pinned.IsOf)
                .With([
                    .. candidates[..(index + 1)]
                        .Where(release => release.IsOf(pinned) && release.EffectiveFrom <= pinned.EffectiveFrom),
                ]);
        }

        foreach (var issue in example.TestFactors)
        {
            // It is laid over each of the set's releases, so that it wins on every date.
            var dates = catalogue
                .Releases.Where(r => !r.IsWorkflow && r.Name == issue.Set)
                .Select(r => r.EffectiveFrom)
                .Append(issue.EffectiveFrom)
                .Distinct();
            catalogue = catalogue.With([
                .. dates
                    .Select(date => Release.Of(issue with { EffectiveFrom = date }))
                    .Select(release => release.WithId(MadeUp + release.Id)),
            ]);
        }

        return catalogue;
    }

    private static string Pin(Release release) => $"{release.Name}@{release.EffectiveFrom.Iso()}";
}
