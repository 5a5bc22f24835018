namespace Pensions.Rules.Store.Work;

internal sealed record BatchRow(string Id, long Knowledge);

/// <summary>Where the records of one run of a batch's cases are.</summary>
internal sealed record ChunkRow(long FirstPosition, long Records);

/// <summary>How far each batch has got. A chunk is noted in the transaction that records it.</summary>
internal static class BatchQueries
{
    public static BatchRow? FindBatch(this DbConnection connection, string fingerprint) =>
        connection.QueryFirstOrDefault<BatchRow>(
            "SELECT id, knowledge FROM batches WHERE fingerprint = @fingerprint ORDER BY id DESC",
            new { fingerprint }
        );

    public static BatchRow AddBatch(this DbConnection connection, string fingerprint, long knowledge)
    {
        var id =
            "b"
            + (connection.ExecuteScalar<long>("SELECT count(*) FROM batches") + 1).ToString(
                "D6",
                CultureInfo.InvariantCulture
            );
        connection.Execute(
            "INSERT INTO batches (id, fingerprint, knowledge) VALUES (@id, @fingerprint, @knowledge)",
            new
            {
                id,
                fingerprint,
                knowledge,
            }
        );
        return new BatchRow(id, knowledge);
    }

    public static ChunkRow? FindChunk(this DbConnection connection, string batch, long chunk) =>
        connection.QuerySingleOrDefault<ChunkRow>(
            "SELECT first_position AS FirstPosition, records FROM batch_chunks WHERE batch = @batch AND chunk = @chunk",
            new { batch, chunk }
        );

    public static void AddChunk(this DbConnection connection, string batch, long chunk, ChunkRow row) =>
        connection.Execute(
            "INSERT INTO batch_chunks (batch, chunk, first_position, records) VALUES (@batch, @chunk, @FirstPosition, @Records)",
            new
            {
                batch,
                chunk,
                row.FirstPosition,
                row.Records,
            }
        );
}
