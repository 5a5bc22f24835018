namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>
/// Of two releases of one date, the one approved later governs. An export's drafts must therefore be approved in the
/// order in which their own store approved them, or this store will give figures that were not the ones tested.
/// </summary>
/// <param name="now">What is known.</param>
/// <param name="drafts">Those of one approval, in its order.</param>
internal sealed class ExportOrderCheck(Knowledge now, List<Release> drafts)
{
    public const string Code = "approve-in-order";

    public IEnumerable<Finding> Run(Release draft)
    {
        foreach (var earlier in WaitingBefore(draft))
        {
            var place = drafts.IndexOf(earlier);
            if (place < 0)
            {
                yield return LeavesWaiting(earlier);
            }
            else if (place > drafts.IndexOf(draft))
            {
                yield return NamedTooSoon(earlier);
            }
        }

        var governing = now.Catalogue.GoverningFor(draft);
        foreach (var successor in governing.Where(other => IdsBefore(other).Contains(draft.Id)))
        {
            yield return Undoes(successor);
        }
    }

    private static Finding LeavesWaiting(Release earlier) =>
        Finding.Warning(
            Code,
            $"It replaced {earlier.Id} in the store that they came from, and that is still a draft here. "
                + $"Approve {earlier.Id} first, or both together."
        );

    private static Finding NamedTooSoon(Release earlier) =>
        Finding.Error(
            Code,
            $"It replaced {earlier.Id} in the store that they came from, but in this order {earlier.Id} would "
                + $"replace it. Name {earlier.Id} first."
        );

    private static Finding Undoes(Release successor) =>
        Finding.Warning(
            Code,
            $"It would replace {successor.Id}, which replaced it in the store that they came from. "
                + "The two stores would then give different figures."
        );

    private string[] IdsBefore(Release release) => now.StateOf(release.Id)!.Imported.Follows;

    private IEnumerable<Release> WaitingBefore(Release draft) =>
        now.Drafts.Where(other => IdsBefore(draft).Contains(other.Id));
}
