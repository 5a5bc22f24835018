namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>
/// Of two rivals in one approval, the one named later governs. A position in the ledger cannot say in which order they
/// were reviewed, so a review, and an approval of what was seen, take only one order: that of their import. An
/// upgrade's drafts count as the earliest, so that the store's own govern.
/// </summary>
/// <param name="now">What is known.</param>
/// <param name="drafts">Those of one approval, in its order.</param>
internal sealed class ImportOrderCheck(Knowledge now, List<Release> drafts)
{
    public IEnumerable<Finding> Run(Release draft)
    {
        var state = StateOf(draft);
        var rivalsNamedLater = drafts.Skip(drafts.IndexOf(draft) + 1).Where(draft.IsRivalOf).Select(StateOf);
        var dueEarlier = rivalsNamedLater.Where(rival => ComesBefore(rival, state));

        // An export's own order has a check of its own.
        var notOfExport = dueEarlier.Where(rival => !state.Imported.Follows.Contains(rival.Release.Id));
        return notOfExport.Select(rival => NamedTooSoon(state, rival));
    }

    private static bool ComesBefore(ReleaseState one, ReleaseState other) =>
        one.IsFromUpgrade == other.IsFromUpgrade
            ? other.Imported.Position.IsAfter(one.Imported.Position)
            : one.IsFromUpgrade;

    private static Finding NamedTooSoon(ReleaseState draft, ReleaseState earlier)
    {
        var cause =
            earlier.IsFromUpgrade && !draft.IsFromUpgrade
                ? $"It has the same date as the upgrade's draft {earlier.Id}, and"
                : $"It was imported after {earlier.Id}, for the same date, but";
        return Finding.Error(
            ExportOrderCheck.Code,
            $"{cause} in this order {earlier.Id} would replace it. "
                + $"Name {earlier.Id} first, or reject the one that is not wanted."
        );
    }

    private ReleaseState StateOf(Release release) => now.StateOf(release.Id)!;
}
