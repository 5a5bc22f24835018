namespace Pensions.Rules.Application.Audit;

/// <summary>Finds the changes that a query asks for, and that its reader may see.</summary>
internal sealed class ChangeLogReader(Workspace workspace, ChangeLogQuery query)
{
    private readonly IReadOnlyList<LoggedChangeKind> kinds = query.Kinds.Count > 0 ? query.Kinds : query.KindsOpen();
    private readonly LedgerPosition after = query.After ?? default;

    public ChangeLog Read()
    {
        RefuseIfAtFault();

        // The head is read first, so that all that is read next reaches at least as far, and a poller misses nothing.
        var head = new LedgerPosition(workspace.Database.Read(LedgerQueries.Head).Position);
        var history = workspace.Read();
        var describer = new LoggedChanges(history.Now);
        var found = history
            .Changes.Where(change => change.Position.IsAfter(after))
            .SelectMany(describer.Of)
            .Concat(Erasures())
            .Select(WithoutPrivateParts)
            .Where(change => !change.Position.IsAfter(head) && IsWanted(change))
            .OrderBy(change => change.Position.Value)
            .ToList();

        var limit = query.Limit ?? int.MaxValue;
        var end = found.Count > limit ? found[limit - 1].Position : head;
        var listed = found.FindAll(change => !change.Position.IsAfter(end));
        return new ChangeLog(listed, end, More: listed.Count < found.Count, history.Store);
    }

    private static string?[] NamesOf(LoggedChange change) =>
        [change.Actor, change.Person, change.Via, change.SystemUser];

    private void RefuseIfAtFault()
    {
        if (after.Value < 0)
        {
            throw PensionsException.Refused("After: a position in the ledger cannot be negative.");
        }

        if (query.Limit < 1 || query.Limit > RequestLimits.LargestPage)
        {
            throw PensionsException.Refused($"The limit must be from 1 to {Show.Count(RequestLimits.LargestPage)}.");
        }

        if (query is { From: { } from, To: { } to } && from.Start >= to.EndOfPeriod)
        {
            throw PensionsException.Refused($"The period ends ({to}) before it starts ({from}).");
        }

        if (query.Kinds.Except(query.KindsOpen()).ToList() is [var closed, ..])
        {
            var roles = ChangeLogQuery.NeedsAuditor(closed) ? "auditor" : "manager, approver, caseworker or auditor";
            throw new PensionsException(
                Failure.Forbidden,
                $"Changes of the kind '{closed.Name()}' need the role {roles}."
            );
        }
    }

    private IEnumerable<LoggedChange> Erasures()
    {
        if (!kinds.Contains(LoggedChangeKind.Erasure))
        {
            return [];
        }

        var entries = workspace.Database.EntriesAt(workspace.Database.ErasurePositions(after.Value));
        return entries.Where(entry => entry.Subject.Kind == Subject.Erasure).Select(LoggedChanges.OfErasure);
    }

    private bool IsWanted(LoggedChange change)
    {
        var hasBegun = query.From is null || change.At >= query.From.Start;
        var hasEnded = query.To is not null && change.At >= query.To.EndOfPeriod;
        var isByActor = string.IsNullOrWhiteSpace(query.Actor) || NamesOf(change).Any(IsActor);
        return kinds.Contains(change.Kind) && hasBegun && !hasEnded && isByActor;
    }

    private bool IsActor(string? name) => string.Equals(name, query.Actor!.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>A suspension's reason is in every result that it stops. The rest is between colleagues.</summary>
    private LoggedChange WithoutPrivateParts(LoggedChange change)
    {
        if (query.IsInsider)
        {
            return change;
        }

        var reason = change.Kind == LoggedChangeKind.Suspension ? change.Reason : null;
        return change with { Reason = reason, Via = null, WarningsAccepted = null };
    }
}
