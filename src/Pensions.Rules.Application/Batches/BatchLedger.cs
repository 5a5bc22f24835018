using Pensions.Rules.Application.Records;
using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Batches;

/// <summary>Records each chunk of a batch exactly once, however many runs or processes come to it.</summary>
internal sealed class BatchLedger(Database database, string batch)
{
    /// <summary>Enough to spread the cost of a commit, and few enough that other writers wait only milliseconds.</summary>
    public const int ChunksInCommit = 2;

    /// <summary>Gives each chunk back once its records are on disk, with whether this run made them.</summary>
    public IEnumerable<(Chunk Chunk, bool IsNew)> Record(IEnumerable<Chunk> chunks)
    {
        foreach (var group in chunks.Chunk(ChunksInCommit))
        {
            foreach (
                var (chunk, earlier) in group.Zip(
                    database.Write(transaction => Array.ConvertAll(group, chunk => Append(transaction, chunk)))
                )
            )
            {
                if (earlier is not null)
                    TakeUp(chunk, earlier);
                yield return (chunk, earlier is null);
            }
        }
    }

    private ChunkRow? Append(Transaction transaction, Chunk chunk)
    {
        if (transaction.Connection.FindChunk(batch, chunk.Number) is { } earlier)
            return earlier;
        var before = transaction.Rows.Count;
        foreach (ref var worked in chunk.Cases.AsSpan())
        {
            if (worked.Record is not var (_, subject))
                continue;
            var row = transaction.Append(subject, worked.Part);
            worked.Receipt = (row.Position, row.At, row.Hash);
        }

        transaction.Connection.AddChunk(
            batch,
            chunk.Number,
            transaction.Rows.Count == before
                ? new ChunkRow(1, 0)
                : new ChunkRow(transaction.Rows[before].Position, transaction.Rows.Count - before)
        );
        return null;
    }

    /// <summary>The results must be the very ones recorded, so each is held against its record.</summary>
    private void TakeUp(Chunk chunk, ChunkRow earlier)
    {
        var entries = new Queue<Entry>(
            database.Read(connection =>
                connection.Page(
                    earlier.FirstPosition - 1,
                    earlier.FirstPosition + earlier.Records - 1,
                    chunk.Cases.Length
                )
            )
        );
        (Subject? Subject, RecordBody? Body) last = default;
        foreach (ref var worked in chunk.Cases.AsSpan())
        {
            if (worked.Record is null)
                continue;
            if (!entries.TryDequeue(out var entry))
                throw Mismatch(worked.Line);
            if (entry.Subject != last.Subject)
                last = (entry.Subject, RecordBody.Of(entry));
            if (
                last.Body!.Batch != batch
                || last.Body.Outcome != worked.Outcome
                || (entry.ErasedBy is null && !Agree(entry, worked.Part, last.Body))
            )
                throw Mismatch(worked.Line);
            (worked.Record, worked.Receipt) = ((last.Body, entry.Subject), (entry.Position, entry.At, entry.Hash));
        }

        if (entries.Count > 0)
            throw Mismatch(chunk.Cases[0].Line);
    }

    private static bool Agree(Entry entry, PersonalPart part, RecordBody body)
    {
        var (old, now) = (
            new StoredRecord(entry, body),
            new StoredRecord(entry with { Content = part.Content.ToArray(), Seal = part.Seal }, body)
        );
        return old.Reference == now.Reference
            && (
                old.AnswerBytes.SequenceEqual(now.AnswerBytes)
                || JsonElement.DeepEquals(old.Answer.GetProperty("steps"), now.Answer.GetProperty("steps"))
            );
    }

    private PensionsException Mismatch(int line) =>
        PensionsException.Fault(
            $"Batch {batch} cannot be taken up: the case at line {line} does not give what was recorded for it. Verify the store, or run the file as a new batch."
        );
}
