namespace Pensions.Rules.Application.Audit;

/// <summary>A record can be replaced or made void only once, and not after it has been erased.</summary>
internal static class OpenRecord
{
    /// <summary>Refuses early, with the reason. Only <see cref="Append"/> is proof against a race.</summary>
    /// <param name="done">What is to be done to it, as in "recalculated".</param>
    public static void Require(Database database, Entry record, string done)
    {
        if (WhyNot(database, record, done) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <summary>Ends a record, if it is still open when the write lock is held.</summary>
    /// <param name="append">Appends the entry that ends it.</param>
    public static T Append<T>(Database database, Entry record, string done, Func<Transaction, T> append)
    {
        var appended = new List<T>();
        database.Write(transaction =>
        {
            if (StillOpen(database, transaction, [record.Position]).Count > 0)
            {
                appended.Add(append(transaction));
            }
        });

        if (appended is [var result])
        {
            return result;
        }

        var asNow = database.EntryAt(record.Position)!;
        throw WhyNot(database, asNow, done) ?? StoredRecord.Altered(asNow);
    }

    /// <summary>Those of some records that are open. An erased one is not, since its data must not come back.</summary>
    public static HashSet<long> StillOpen(Database database, Transaction transaction, List<long> positions)
    {
        var ended = database.Ended(transaction.Connection, positions);
        return [.. positions.Where(position => !ended.Contains(position) && transaction.HasPersonalPart(position))];
    }

    public static PensionsException Erased(Entry record, string done) =>
        PensionsException.Conflict($"Record {record.Id} has been erased, so it cannot be {done}.");

    private static PensionsException? WhyNot(Database database, Entry record, string done)
    {
        if (record.ErasedBy is not null)
        {
            return Erased(record, done);
        }

        var life = new RecordLives(database, [record]).Of(record);
        if (life.Voided is { } act)
        {
            return PensionsException.Conflict(
                $"Record {record.Id} is void already, so it cannot be {done}. It was set aside by {Sentences.Of(act)}"
            );
        }

        if (life.SupersededBy is not { } successor)
        {
            return null;
        }

        var successors = Show.All(life.Successors.Select(id => id.Value));
        var advice = life.Successors.Count > 1 ? "Make void all but the right one." : AdviceOn(database, successor);
        return PensionsException.Conflict(
            $"Record {record.Id} is superseded by {successors}, so it cannot be {done}. {advice}"
        );
    }

    private static string AdviceOn(Database database, RecordId successor)
    {
        var latest = RecordLives.LatestOf(database, successor);
        if (database.Voidings([latest.Position!.Value]).Count > 0)
        {
            return $"The case ended with {latest}, which is void. Calculate it afresh if it needs an answer.";
        }

        return latest == successor
            ? "That record has the answer that stands."
            : $"The latest record of the case is {latest}.";
    }
}
