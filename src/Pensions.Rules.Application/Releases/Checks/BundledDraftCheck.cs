namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>
/// Where a draft that came with the program meets the releases that the store's own people approved. Its authors could
/// not know of those.
/// </summary>
internal static class BundledDraftCheck
{
    private const string Displaces = "displaces-local";

    /// <param name="draft">Any draft. One that a person imported has no such findings.</param>
    /// <param name="now">What is in force without it.</param>
    /// <param name="after">What would be in force, with all that is approved beside it.</param>
    public static IEnumerable<Finding> Run(Release draft, Knowledge now, Catalogue after)
    {
        if (now.StateOf(draft.Id) is not { IsBundled: true })
        {
            return [];
        }

        if (draft.IsWorkflow)
        {
            return Displaced(draft, item: null, now, after).Concat(LaterRules(draft, now, after));
        }

        return draft.Header.Items.SelectMany(item => Displaced(draft, item, now, after));
    }

    /// <summary>A release of a later date keeps its place, so only the draft's own date need be looked at.</summary>
    private static IEnumerable<Finding> Displaced(Release draft, string? item, Knowledge now, Catalogue after)
    {
        var from = draft.EffectiveFrom;
        var old = now.Catalogue.Governing(draft.IsWorkflow, draft.Name, item, from);
        var wouldGovern = after.Governing(draft.IsWorkflow, draft.Name, item, from) == draft;
        if (wouldGovern && Local(old, now) is { } local)
        {
            var subject = item ?? $"the rules of {draft.Name}";
            var message =
                $"From {Show.Date(from)}, this would displace {subject} in {Describe(local)}. "
                + "If that should stand, approve this all the same, and then import yours again.";
            yield return Finding.Warning(Displaces, message) with
            {
                Table = item,
            };
        }
    }

    /// <summary>Later factors are only a reissue, but later rules may repeat what the draft corrects.</summary>
    private static IEnumerable<Finding> LaterRules(Release draft, Knowledge now, Catalogue after)
    {
        var later = after.Versions(draft.Name).Where(version => version.EffectiveFrom > draft.EffectiveFrom);
        foreach (var local in later.Select(version => Local(version, now)).OfType<ReleaseState>())
        {
            yield return Finding.Warning(
                "local-rules-remain",
                $"From {Show.Date(local.Release.EffectiveFrom)}, cases stay under {Describe(local)}. "
                    + "Make the same changes there, if they are needed."
            );
        }
    }

    /// <summary>Null unless a person imported it, and it has been approved.</summary>
    private static ReleaseState? Local(Release? release, Knowledge now) =>
        release is not null && now.StateOf(release.Id) is { IsBundled: false, IsLive: true } state ? state : null;

    private static string Describe(ReleaseState local) =>
        $"release {local.Id}, which {local.Imported.By} imported and {local.Approved!.By} approved";
}
