using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Releases;

/// <summary>
/// Decides which of an export's releases a store still needs. It has one only if it has that very digest, approved or
/// waiting, and after every rival that the export puts before it.
/// </summary>
/// <param name="exported">In the order in which they are to be approved.</param>
internal sealed class ExportedCandidates(List<ReadRelease> exported, Knowledge now)
{
    private const int NewDraft = int.MaxValue;
    private const string BroughtBackCode = "brought-back";

    private readonly HashSet<string> digests = [.. exported.Select(read => read.Release!.Header.Sha256)];
    private readonly List<Placed> placed = [];

    /// <summary>The approved releases in the order of approval, and then the drafts in the order of import.</summary>
    private List<Release> Present => field ??= [.. now.Catalogue.Releases, .. now.Drafts];

    public List<ImportCandidate> InOrder() => exported.ConvertAll(Decide);

    private ImportCandidate Decide(ReadRelease read)
    {
        var release = read.Release!;
        var rivals = placed.FindAll(earlier => earlier.Release.IsRivalOf(release));
        var rank = Present.FindLastIndex(other => other.Header.Sha256 == release.Header.Sha256);
        var isInPlace = rank >= 0 && rivals.TrueForAll(rival => rival.Rank < rank);
        var replacement = isInPlace ? LocalReplacementOf(Present[rank], read) : null;

        // What was asked for by name is wanted in force. What only came with it must not undo a correction made here.
        if (isInPlace && (replacement is null || read.Exported!.IsDependency))
        {
            placed.Add(new Placed(Present[rank], rank));
            return new ImportCandidate(read, now, Present[rank]) { Unused = Replaced(read, replacement) };
        }

        var waitingRivals = rivals.Where(rival => rival.Rank >= now.Catalogue.Releases.Count);
        var candidate = new ImportCandidate(read, now, existing: null)
        {
            Follows = [.. waitingRivals.Select(rival => rival.Release.Id)],
        };
        candidate.FileFindings.AddRange(WarningsOfReturn(release, rank));
        placed.Add(new Placed(candidate.Draft, NewDraft));
        return candidate;
    }

    private static Unused? Replaced(ReadRelease read, Release? replacement) =>
        replacement is null
            ? null
            : new Unused(
                read.File,
                $"This store has {read.Release!.Id} of {read.Release.Name} already, "
                    + $"but has replaced it with {replacement.Id} for the same date. "
                    + "That one stays in force, so figures here may differ from those where it was exported."
            );

    /// <summary>A release of this store's own that will still govern in place of an approved one.</summary>
    private Release? LocalReplacementOf(Release existing, ReadRelease read)
    {
        if (now.StateOf(existing.Id)!.IsDraft)
        {
            return null;
        }

        var later = exported.Skip(exported.IndexOf(read) + 1).Select(each => each.Release!);
        var after = now.Catalogue.With([.. later.Where(existing.IsRivalOf)]);
        return after.GoverningFor(existing).FirstOrDefault(other => !digests.Contains(other.Header.Sha256));
    }

    /// <summary>Someone here may have had a reason to take it out.</summary>
    private List<Finding> WarningsOfReturn(Release release, int rank)
    {
        var same = now.States.Where(state => state.Release.Header.Sha256 == release.Header.Sha256).ToList();
        if (same.Find(state => state.Status == ReleaseStatus.WithdrawalWaiting) is { } leaving)
        {
            var request = $"This store has it as {leaving.Id}, which {leaving.Withdrawing!.By} has asked to withdraw.";
            return [Finding.Warning(BroughtBackCode, $"{request} This draft would keep it in force.")];
        }

        if (rank >= 0 || same is not [.., var earlier])
        {
            return [];
        }

        var message = $"This store has had it before, as {earlier.Id}, which was {earlier.Status.Name()}.";
        return [Finding.Warning(BroughtBackCode, message)];
    }

    /// <param name="Release">As it is, or will be, in this store.</param>
    /// <param name="Rank">Its place among those that are present.</param>
    private sealed record Placed(Release Release, int Rank);
}
