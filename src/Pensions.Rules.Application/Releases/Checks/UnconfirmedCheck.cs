namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>The slips that can be made in marking figures as second hand, and in confirming them.</summary>
internal static class UnconfirmedCheck
{
    /// <param name="draft">Any draft. A workflow has no such findings.</param>
    /// <param name="before">What is in force without it.</param>
    /// <param name="after">What would be in force, with all that is approved beside it.</param>
    public static List<Finding> Run(Release draft, Catalogue before, Catalogue after)
    {
        if (draft.IsWorkflow)
        {
            return [];
        }

        if (draft.IsUnconfirmed)
        {
            return ReplacesConfirmed(draft, before) is { } finding ? [finding] : [];
        }

        var copies = Confirmations.UnconfirmedReleases(after, draft.Name).ToList();
        Finding?[] findings =
        [
            SecondHandSource(draft, copies),
            DiffersFromCopy(draft, after),
            .. copies.Select(copy => OtherDate(draft, copy, before, after)),
        ];
        return [.. findings.OfType<Finding>()];
    }

    private static Finding? ReplacesConfirmed(Release draft, Catalogue before)
    {
        var replaced = Replacement
            .AllIn(draft, before)
            .FindAll(item => item.New.IsUnconfirmed && item.Old is { Exists: true, IsUnconfirmed: false });
        if (replaced.Count == 0)
        {
            return null;
        }

        var items = Show.All(replaced.Select(item => item.New.Item));
        return Finding.Warning(
            "replaces-confirmed",
            $"Its figures are second hand, and those of {items} that they would replace are not. "
                + $"From {Show.Date(draft.EffectiveFrom)}, results that read them would carry a check."
        );
    }

    /// <summary>An export with only its mark taken out would otherwise confirm itself.</summary>
    private static Finding? SecondHandSource(Release draft, List<Release> copies)
    {
        if (draft.Issue.Source is not { } source || copies.Find(each => each.Issue.Source == source) is not { } copy)
        {
            return null;
        }

        return Finding.Warning(
            "second-hand-source",
            $"It names the same source as the unconfirmed release {copy.Id}, but is not marked as unconfirmed. "
                + "A copy cannot confirm itself: import the figures from those who issued them, and name that source."
        );
    }

    /// <summary>Either the copy was wrong, or this is another issue under the copy's date.</summary>
    private static Finding? DiffersFromCopy(Release draft, Catalogue after)
    {
        var differing = Confirmations.OfRelease(draft, after)?.Differs ?? [];
        if (differing.Count == 0)
        {
            return null;
        }

        return Finding.Warning(
            "differs-from-copy",
            $"Its figures for {Show.All(differing)} are not those of the second-hand copy with the same date. "
                + "Either the copy was wrong, or this is another issue. Read the diff, and check the file's date."
        );
    }

    /// <summary>The source's own figures, under a date that leaves the copy of them in force.</summary>
    private static Finding? OtherDate(Release draft, Release copy, Catalogue before, Catalogue after)
    {
        if (copy.EffectiveFrom == draft.EffectiveFrom)
        {
            return null;
        }

        var missed = Confirmations.ItemsInForce(copy, after).FindAll(IsMissed);
        if (missed.Count == 0)
        {
            return null;
        }

        var date = Show.Date(copy.EffectiveFrom);
        return Finding.Warning(
            "confirms-other-date",
            $"Its figures for {Show.All(missed)} are those of the unconfirmed release {copy.Id}, which takes effect "
                + $"from {date} and would still govern that date. To confirm them, import them with that date instead."
        );

        // A table may be the same in two issues, and then it is no slip to confirm only one of them.
        bool IsMissed(string item)
        {
            var offered = new Provision(draft.Name, item, draft);
            var replaced = before.Factor(draft.Name, item, draft.EffectiveFrom);
            var confirmsOwnDate = offered.Confirms(replaced) && replaced.Release!.EffectiveFrom == draft.EffectiveFrom;
            return offered.Confirms(offered.In(copy)) && !confirmsOwnDate;
        }
    }
}
