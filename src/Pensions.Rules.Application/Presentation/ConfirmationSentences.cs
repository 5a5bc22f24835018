namespace Pensions.Rules.Application.Presentation;

/// <summary>Second-hand figures and their confirmation, in the words that the command line and the pages share.</summary>
public static class ConfirmationSentences
{
    /// <summary>What stands above these paragraphs.</summary>
    public const string Heading = "Confirmation";

    /// <summary>What stands beside a release's status. Null unless its figures are second hand.</summary>
    public static string? Mark(ReleaseReport release)
    {
        if (release.Unconfirmed != true)
        {
            return null;
        }

        if (AwaitsConfirmation(release))
        {
            return "unconfirmed";
        }

        return release.IsLive() ? "second hand, since replaced" : "second hand";
    }

    /// <summary>Whether some of its second-hand figures are in force, or would be once it was approved.</summary>
    public static bool AwaitsConfirmation(ReleaseReport release)
    {
        var hasSay = release.IsLive() || release.Status == ReleaseStatus.Draft;
        return hasSay && release is { Unconfirmed: true, StillUnconfirmed: not [] };
    }

    /// <summary>What a release's own mark means, or else what it confirms. It is empty for most releases.</summary>
    public static IReadOnlyList<string> Of(ReleaseReport release)
    {
        if (release is { Unconfirmed: true, Status: ReleaseStatus.Draft })
        {
            return ["Its figures are second hand, so results that read them will carry a check until confirmed."];
        }

        return release.StillUnconfirmed switch
        {
            null => Of(release.Confirmation),
            [] => ["Its figures are second hand, but others of the same date have replaced them all."],
            var items => [Of(new UnconfirmedFactors(release.Id, release.EffectiveFrom, items))],
        };
    }

    /// <summary>Which figures are second hand, and how to confirm them.</summary>
    public static string Of(UnconfirmedFactors factors) =>
        $"The figures of {Show.All(factors.Items)} from {Show.Date(factors.EffectiveFrom)} are second hand. "
        + "To confirm them, import them from their source with that effective date.";

    /// <summary>What is confirmed, what differs and what is left, a paragraph to each. Empty for null.</summary>
    public static IReadOnlyList<string> Of(Confirmation? confirmation)
    {
        if (confirmation is null)
        {
            return [];
        }

        string?[] paragraphs =
        [
            Confirmed(confirmation),
            Differing(confirmation.Differs),
            UnconfirmedAgain(confirmation.Unconfirms),
            .. confirmation.StillUnconfirmed.Select(Left),
        ];
        return [.. paragraphs.OfType<string>()];
    }

    private static string? Confirmed(Confirmation confirmation)
    {
        if (confirmation.Confirms.Count == 0)
        {
            return null;
        }

        var effect = confirmation.OnlyConfirms ? "No figure changes." : "None of those figures changes.";
        var from = Show.Date(confirmation.From);
        return $"It confirms the second-hand figures of {Show.All(confirmation.Confirms)}, from {from}. {effect}";
    }

    private static string? Differing(IReadOnlyList<string> items) =>
        items.Count == 0
            ? null
            : $"It differs from the second-hand copy of {Show.All(items)}, and takes its place. "
                + "Read the changes: either the copy was wrong, or this is another issue.";

    private static string? UnconfirmedAgain(IReadOnlyList<string> items) =>
        items.Count == 0
            ? null
            : $"Withdrawing it brings back the second-hand figures of {Show.All(items)}. "
                + "Results that read them will carry a check again.";

    private static string Left(UnconfirmedFactors factors) =>
        $"Still unconfirmed: {Show.All(factors.Items)}, from {Show.Date(factors.EffectiveFrom)} "
        + $"(release {factors.Release}).";
}
