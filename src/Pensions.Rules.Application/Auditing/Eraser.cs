using Pensions.Rules.Application.Jobs;
using Pensions.Rules.Application.Records;
using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Auditing;

/// <param name="Erased">The ids of the records erased by this run.</param>
/// <param name="JobsRemoved">Jobs whose files or reports could have held the data.</param>
internal sealed record ErasureReport(List<string> Erased, int JobsRemoved, bool Complete);

/// <summary>Removes personal data for good. The ledger keeps the ids and the reason, and the chain still verifies.</summary>
internal static class Eraser
{
    private const string Unfinished = "erasure-unfinished";
    private const int MostInEntry = 1000;

    public static bool IsUnfinished(Database database) =>
        database.Read(connection => connection.Setting(Unfinished)) is not null;

    public static string[] IdsIn(Entry erasure) => JsonElement.Parse(erasure.Subject.Body).Texts("records");

    /// <summary>If it is blocked or killed, running it again finishes it.</summary>
    public static ErasureReport Erase(
        Workspace workspace,
        IReadOnlyList<string> references,
        IReadOnlyList<string> ids,
        string? reason,
        Actor actor
    )
    {
        var (database, why) = (workspace.Database, Actor.Reason(reason));
        var wanted = references.Select(reference => Actor.Line(reference, "The reference")).ToHashSet();
        if (wanted.Count + ids.Count == 0)
            throw PensionsException.Refused("Name at least one reference or record to erase.");
        var named = ids.Select(id => RecordReader.Find(database, id))
            .Concat(
                wanted.SelectMany(reference =>
                    database.Search(new RecordFilter { Reference = reference }, long.MaxValue, int.MaxValue)
                )
            )
            .ToList();
        var records = WithLinked(database, named);
        var known = wanted
            .Concat(records.Select(entry => entry.Reference).OfType<string>())
            .Where(reference => reference != "")
            .ToHashSet();
        if (known.Any(reference => Mentions(why, reference)))
            throw PensionsException.Refused(
                "The reason stays in the ledger for ever, so it must not contain the reference. Reword it."
            );

        var jobs = JobErasure.Holding(
            workspace,
            known,
            [.. records.Select(entry => RecordBody.Of(entry).Batch).OfType<string>()]
        );
        if (records.Count + ids.Count + jobs.Named.Count == 0 && !IsUnfinished(database))
            return new ErasureReport([], 0, true);

        // The mark is set with the deletion, and is cleared only when the files are clean.
        var mark = Guid.NewGuid().ToString("N");
        var erased = database.Write(transaction =>
        {
            var left = WithLinked(database, records).FindAll(entry => transaction.HasPersonalPart(entry.Position));
            foreach (var group in left.Chunk(MostInEntry))
            {
                var subject = actor.Says(Subject.Erasure, json =>
                {
                    json.WriteTexts("records", group.Select(entry => entry.Id));
                    json.WriteString("reason", why);
                });
                transaction.Erase([.. group.Select(entry => entry.Position)], transaction.Append(subject).Position);
            }

            foreach (var job in jobs.Named.Concat(jobs.Reports))
                transaction.Connection.RemoveJob(job);
            transaction.Connection.Set(Unfinished, mark);
            return left.ConvertAll(entry => entry.Id);
        });
        return new ErasureReport(erased, jobs.Named.Count + jobs.Reports.Count, Scrub(database, mark));
    }

    private static bool Scrub(Database database, string mark)
    {
        try
        {
            if (!database.Scrub())
                return false;
            database.Write(transaction => transaction.Connection.Unset(Unfinished, mark));
            return true;
        }
        catch (PensionsException e) when (e.Failure == Failure.Unavailable)
        {
            return false;
        }
    }

    /// <summary>As a word of its own, so that the reference 7 does not rule out "Article 17".</summary>
    private static bool Mentions(string reason, string reference) =>
        Enumerable
            .Range(0, reason.Length)
            .Any(at =>
                reason.AsSpan(at).StartsWith(reference, StringComparison.OrdinalIgnoreCase)
                && (
                    reference.Length > 5
                    || !(
                        char.IsLetterOrDigit(reason.ElementAtOrDefault(at - 1))
                        || char.IsLetterOrDigit(reason.ElementAtOrDefault(at + reference.Length))
                    )
                )
            );

    /// <summary>Adds every record that one of these recalculates, or that recalculates it, however indirectly.</summary>
    private static List<Entry> WithLinked(Database database, List<Entry> records)
    {
        var links = database
            .Recalculations()
            .Select(entry =>
                (
                    New: entry.Position,
                    Old: RecordId.PositionIn(RecordBody.Of(entry).Recalculates ?? "") ?? entry.Position
                )
            )
            .SelectMany(link => new[] { (From: link.New, To: link.Old), (From: link.Old, To: link.New) })
            .ToLookup(link => link.From, link => link.To);
        var found = new SortedDictionary<long, Entry>();
        for (var waiting = new Queue<Entry>(records); waiting.TryDequeue(out var entry); )
        {
            if (!found.TryAdd(entry.Position, entry))
                continue;
            foreach (
                var linked in links[entry.Position]
                    .Where(position => !found.ContainsKey(position))
                    .Select(database.EntryAt)
                    .OfType<Entry>()
            )
                waiting.Enqueue(linked);
        }

        return [.. found.Values];
    }
}
