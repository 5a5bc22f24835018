namespace Pensions.Rules.Application.Releases;

/// <summary>
/// What someone saw before they decided. It refuses the decision if that is no longer what would be decided. Whatever
/// else has happened in the store makes no difference.
/// </summary>
internal sealed class SeenChanges
{
    private readonly Knowledge then;
    private readonly string verb;

    /// <param name="verb">What would have been done, such as "approved".</param>
    public SeenChanges(Workspace workspace, LedgerPosition seen, string verb)
    {
        var head = workspace.Database.Read(LedgerQueries.Head).Position;
        if (seen.Value < 1 || seen.Value > head)
        {
            throw PensionsException.Refused(
                $"Nothing was {verb}. This store, {workspace.Read().Store}, has no position {seen}: "
                    + $"its ledger runs from 1 to {head.Digits()}. Check that it is the store that you meant."
            );
        }

        then = workspace.Read().At(seen);
        this.verb = verb;
    }

    /// <summary>Each id must stand for the very request that it stood for then.</summary>
    public void RefuseIfOtherRequests(Knowledge now, IEnumerable<ChangeId> ids)
    {
        foreach (var id in ids)
        {
            if (id == ChangeId.Of(ReleaseId.Upgrade))
            {
                RefuseIfOtherUpgrade(now);
            }
            else
            {
                RefuseIfOtherRequest(now, id);
            }
        }
    }

    /// <summary>A colleague's approval may have changed what the same requests would do.</summary>
    public void RefuseIfOtherEffect(Knowledge now, List<WaitingChange> changes, CheckedChanges found, LocalDate today)
    {
        if (then.Catalogue.Releases.SequenceEqual(now.Catalogue.Releases))
        {
            return;
        }

        foreach (var release in changes.Select(change => change.Release).OfType<Release>())
        {
            if (!NeighboursOf(release, then).SequenceEqual(NeighboursOf(release, now)))
            {
                throw Changed(
                    $"What is in force for {release.Name} on {Show.Date(release.EffectiveFrom)} has changed since you "
                        + $"saw {release.Id}, so approving it would now make other changes."
                );
            }
        }

        var asSeen = WaitingChange.RequireAll(then, changes.Select(change => change.Id));
        var shown = new CheckedChanges(then, asSeen, today).NamedFindings();
        if (found.NamedFindings().Except(shown).FirstOrDefault() is { } unseen)
        {
            throw Changed($"What is in force has changed since you looked, and the checks now find this: {unseen}");
        }
    }

    /// <summary>The ids of what governs its tables or rules on its date, both with it and without it.</summary>
    private static IEnumerable<string?> NeighboursOf(Release release, Knowledge knowledge)
    {
        var with = knowledge.Catalogue;
        var without = with.Without(other => other.Id == release.Id);
        var lineages = with.LineagesOf(release).Concat(without.LineagesOf(release));
        return lineages.Select(lineage => lineage.On(release.EffectiveFrom)?.Id);
    }

    private static string InWords(WaitingChange change)
    {
        var deed = change.RequestKind switch
        {
            RequestKind.Draft => $"imported draft {change.Id}",
            RequestKind.Withdrawal => $"asked to withdraw release {change.Id}",
            _ => $"asked to resume {change.Id}",
        };
        return $"{change.Request.By} {deed} on {Display.Time(change.Request.At)}";
    }

    private void RefuseIfOtherUpgrade(Knowledge now)
    {
        var waiting = NamedReleases.WaitingUpgrade(now).Select(state => state.Id);
        if (!waiting.SequenceEqual(then.UpgradeDrafts.Select(state => state.Id)))
        {
            throw Changed("The upgrade no longer has the drafts that you saw.");
        }
    }

    private void RefuseIfOtherRequest(Knowledge now, ChangeId id)
    {
        var waiting = WaitingChange.Find(now, id);
        if (waiting is not null && !waiting.Request.Position.IsAfter(then.Position))
        {
            return;
        }

        var current = waiting is null
            ? "Nothing about it is waiting now."
            : $"What waits now is new: {InWords(waiting)}.";
        throw Changed($"{id} has changed since you saw it.{Fate(now, id)} {current}");
    }

    /// <summary>What became of the request that was seen, as a sentence with a space before it. It may be empty.</summary>
    private string Fate(Knowledge now, ChangeId id)
    {
        if (id.IsResumption)
        {
            var latest = now.SuspensionsInForce(id.Value).LastOrDefault();
            return Since("It was suspended again", latest?.Made) ?? "";
        }

        var state = now.Require(new ReleaseId(id.Value));
        return Since("It was withdrawn", state.Withdrawn)
            ?? Since("The draft was approved", state.Approved)
            ?? Since("The draft was rejected", state.Rejected)
            ?? "";
    }

    private string? Since(string deed, StoredChange? change) =>
        change is not null && change.Position.IsAfter(then.Position)
            ? $" {deed} by {change.By} on {Display.Time(change.At)}."
            : null;

    private PensionsException Changed(string cause) =>
        new(Failure.Conflict, $"Nothing was {verb}. {cause}") { Remedy = Remedy.ReviewAgain };
}
