namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>
/// Of two rivals in one approval, the one named later governs. A position in the ledger cannot say in which order they
/// were reviewed, so a review, and an approval of what was seen, take only one order: that of their import.
/// </summary>
/// <param name="now">What is known.</param>
/// <param name="drafts">Those of one approval, in its order.</param>
internal sealed class ImportOrderCheck(Knowledge now, List<Release> drafts)
{
    public IEnumerable<Finding> Run(Release draft)
    {
        var imported = ImportOf(draft);
        var rivalsNamedLater = drafts.Skip(drafts.IndexOf(draft) + 1).Where(draft.IsRivalOf);
        var importedEarlier = rivalsNamedLater.Where(rival => imported.Position.IsAfter(ImportOf(rival).Position));

        // An export's own order has a check of its own.
        return importedEarlier.Where(rival => !imported.Follows.Contains(rival.Id)).Select(NamedTooSoon);
    }

    private static Finding NamedTooSoon(Release earlier) =>
        Finding.Error(
            ExportOrderCheck.Code,
            $"It was imported after {earlier.Id}, for the same date, but in this order {earlier.Id} would replace it. "
                + $"Name {earlier.Id} first, or reject the one that is not wanted."
        );

    private StoredChange ImportOf(Release release) => now.StateOf(release.Id)!.Imported;
}
