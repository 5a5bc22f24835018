namespace Pensions.Rules.Application.Releases;

/// <summary>
/// Lets changes be tried on cases that they would not govern. Each set and workflow that they touch is held, on every
/// date, as it stands on the date of its latest change. That is done both without the changes and with them, so that
/// the two differ by what the diff shows, whichever issue a case's own date would have chosen.
/// </summary>
internal sealed class AsIfGoverning
{
    private readonly List<Release> changes;
    private readonly List<Release> latestOfEach;
    private readonly LocalDate earliest;

    /// <param name="changes">The drafts and the withdrawals.</param>
    /// <param name="before">What is in force without them.</param>
    /// <param name="after">What would be in force with them.</param>
    public AsIfGoverning(List<Release> changes, Catalogue before, Catalogue after)
    {
        this.changes = changes;
        var byName = changes.GroupBy(change => new { change.IsWorkflow, change.Name });
        latestOfEach = [.. byName.Select(same => same.MaxBy(change => change.EffectiveFrom)!)];
        earliest = before.Changes.Concat(after.Changes).Min();
        Before = Held(before);
        After = Held(after);
    }

    public Catalogue Before { get; }

    public Catalogue After { get; }

    /// <summary>One for each set or workflow whose changes have several dates, since only one date is tried.</summary>
    public List<string> Warnings => [.. latestOfEach.Where(HasEarlierChange).Select(OnlyLatestTried)];

    private static string OnlyLatestTried(Release latest) =>
        $"The changes to {latest.Name} have more than one date. It was tried only as it would stand on "
        + $"{Show.Date(latest.EffectiveFrom)}. To see the time before that, try the earlier changes without the later.";

    /// <summary>The releases that govern on the change's date, in an order in which each keeps what it governs.</summary>
    private static IEnumerable<Release> Standing(Release change, Catalogue catalogue)
    {
        var date = change.EffectiveFrom;
        var subjects = change.IsWorkflow ? change.Subjects : [.. catalogue.ItemsOf(change.Name)];
        var governing = subjects.Select(item => catalogue.Governing(change.IsWorkflow, change.Name, item, date));
        var inOrderOfApproval = catalogue.Releases.Intersect(governing.OfType<Release>());
        return inOrderOfApproval.OrderBy(release => release.EffectiveFrom);
    }

    private bool HasEarlierChange(Release latest) =>
        changes.Exists(change => change.IsOf(latest) && change.EffectiveFrom < latest.EffectiveFrom);

    private Catalogue Held(Catalogue catalogue)
    {
        var standing = latestOfEach.SelectMany(change => Standing(change, catalogue));
        var untouched = catalogue.Without(release => latestOfEach.Exists(release.IsOf));
        return untouched.With(standing.Select(release => release.From(earliest)));
    }
}
