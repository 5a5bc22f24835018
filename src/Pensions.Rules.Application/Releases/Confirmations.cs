namespace Pensions.Rules.Application.Releases;

/// <summary>
/// Works out which second-hand figures are in force, and what confirms them. Nothing about that is stored: a release
/// confirms a copy by having the same figures and no mark.
/// </summary>
internal static class Confirmations
{
    /// <summary>Null unless it is a first-hand release that has some bearing on second-hand figures.</summary>
    /// <param name="state">The release.</param>
    /// <param name="now">What is in force.</param>
    /// <param name="together">Waiting changes that would be approved with it, in that order.</param>
    public static Confirmation? Of(ReleaseState state, Knowledge now, IEnumerable<ReleaseState> together)
    {
        var release = state.Release;
        var hasSay = state.IsDraft || state.IsLive;
        if (!hasSay || release.IsWorkflow || release.IsUnconfirmed)
        {
            return null;
        }

        var after = now.Approving(together.Union([state]));
        if (!HasUnconfirmed(after, release.Name))
        {
            return null;
        }

        return state.Status == ReleaseStatus.WithdrawalWaiting
            ? OfWithdrawal(release, now.Catalogue, after)
            : OfRelease(release, after);
    }

    /// <summary>Whether approving it would confirm something, and change no figure on any date.</summary>
    public static bool OnlyConfirms(Release release, Catalogue before)
    {
        if (release.IsWorkflow || !HasUnconfirmed(before, release.Name))
        {
            return false;
        }

        var replacements = Replacement.AllIn(release, before);
        var confirmsAny = replacements.Exists(item => item.New.Confirms(item.Old));
        return confirmsAny && replacements.TrueForAll(item => item.New.HasSameFiguresAs(item.Old));
    }

    /// <summary>By effective date.</summary>
    public static List<UnconfirmedFactors> StillUnconfirmed(Catalogue catalogue, string set) =>
        [
            .. from release in UnconfirmedReleases(catalogue, set)
            let items = ItemsInForce(release, catalogue)
            where items.Count > 0
            orderby release.EffectiveFrom
            select new UnconfirmedFactors(ReleaseId.Of(release), release.EffectiveFrom, items),
        ];

    public static IEnumerable<Release> UnconfirmedReleases(Catalogue catalogue, string set) =>
        catalogue.Releases.Where(release => release.IsUnconfirmed && release.Name == set);

    /// <summary>What a release supplies for some date. If it does not govern its own date, it governs none.</summary>
    public static List<string> ItemsInForce(Release release, Catalogue catalogue) =>
        [.. release.Issue.Supplies.Where(item => Governs(release, item, catalogue))];

    private static bool Governs(Release release, string item, Catalogue catalogue) =>
        catalogue.Governing(workflow: false, release.Name, item, release.EffectiveFrom) == release;

    private static bool HasUnconfirmed(Catalogue catalogue, string set) => UnconfirmedReleases(catalogue, set).Any();

    /// <summary>What a first-hand release does about copies, where <paramref name="after"/> has it in force.</summary>
    public static Confirmation? OfRelease(Release release, Catalogue after)
    {
        var before = after.Without(other => other == release);
        var replacements = Replacement.AllIn(release, before);
        var ofCopies = replacements.FindAll(item => item.Old.IsUnconfirmed && Governs(release, item.New.Item, after));
        var confirmed = ofCopies.FindAll(item => item.New.Confirms(item.Old));

        // Other figures from a later date are a new issue, and say nothing about the copy.
        var differing = ofCopies
            .Except(confirmed)
            .Where(item => item.Old.Release!.EffectiveFrom == release.EffectiveFrom);
        var confirmation = new Confirmation(release.EffectiveFrom)
        {
            Confirms = confirmed.ConvertAll(item => item.New.Item),
            Differs = [.. differing.Select(item => item.New.Item)],
            OnlyConfirms = confirmed.Count > 0 && OnlyConfirms(release, before),
            StillUnconfirmed = StillUnconfirmed(after, release.Name),
        };
        return confirmation is { Confirms: [], Differs: [], StillUnconfirmed: [] } ? null : confirmation;
    }

    private static Confirmation? OfWithdrawal(Release release, Catalogue before, Catalogue after)
    {
        var unconfirmed = ItemsInForce(release, before)
            .FindAll(item => after.Factor(release.Name, item, release.EffectiveFrom).IsUnconfirmed);
        return unconfirmed.Count == 0 ? null : new Confirmation(release.EffectiveFrom) { Unconfirms = unconfirmed };
    }
}
