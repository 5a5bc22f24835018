namespace Pensions.Rules.Application.Releases;

/// <summary>Gathers the releases that some others need, however indirectly.</summary>
internal sealed class Dependencies(Knowledge now, List<Release> named)
{
    /// <summary>The named releases that have never been approved, after the drafts that they need.</summary>
    private List<Release> unapproved = named.FindAll(release => now.StateOf(release.Id)!.Approved is null);

    /// <summary>Each release that was found, with the first that needs it.</summary>
    public Dictionary<Release, Release> NeededBy { get; } = [];

    /// <summary>What is needed, and cannot be exported.</summary>
    public List<string> Notes { get; } = [];

    public void Find(LocalDate today)
    {
        AddNeededDrafts(today);
        var catalogue = now.Catalogue.Unsuspended.With(unapproved);
        var needs = new ReleaseNeeds(now, catalogue, unapproved);
        var pending = new Queue<Release>(named.Union(unapproved));
        while (pending.TryDequeue(out var release))
        {
            // One that is asked for although it governs nothing is not wanted with what replaced it.
            var isWantedAlone = named.Contains(release) && !catalogue.GoverningFor(release).Contains(release);
            var needed = needs.Of(release).Concat(isWantedAlone ? [] : needs.CorrectionsOf(release));
            foreach (var other in needed.Where(other => !named.Contains(other)))
            {
                if (now.StateOf(other.Id)!.Withdrawn is not null)
                {
                    NoteWithdrawn(other, release);
                }
                else if (NeededBy.TryAdd(other, release))
                {
                    pending.Enqueue(other);
                }
            }
        }
    }

    /// <summary>
    /// The named releases and those found. Approving them in this order leaves each date governed as it is here.
    /// Content that has been approved twice counts where it was approved last.
    /// </summary>
    public List<Release> InOrderOfApproval()
    {
        var approved = now.EverApproved.Where(release => named.Contains(release) || NeededBy.ContainsKey(release));
        var lastFirst = approved.Concat(unapproved).Reverse().DistinctBy(release => release.Header.Sha256);
        return [.. lastFirst.Reverse()];
    }

    /// <summary>Another draft comes only if the named ones could not be approved without it.</summary>
    private void AddNeededDrafts(LocalDate today)
    {
        var drafts = unapproved.FindAll(release => now.StateOf(release.Id)!.IsDraft);
        if (drafts.Count == 0)
        {
            return;
        }

        var others = new Companions(now, today).NeededBy(drafts);
        others.ForEach(other => NeededBy[other] = drafts[0]);
        unapproved = [.. others, .. unapproved];
    }

    /// <summary>
    /// Importing it would put it in force. Every store has had a bundled one, which is all that a pin asks.
    /// </summary>
    private void NoteWithdrawn(Release withdrawn, Release workflow)
    {
        if (!now.StateOf(withdrawn.Id)!.IsBundled)
        {
            Notes.Add(
                $"The examples of {workflow.Id} were worked with {withdrawn.Id} of {withdrawn.Name}, which has been "
                    + "withdrawn and is not in the export. They may fail in a store that never had it."
            );
        }
    }
}
