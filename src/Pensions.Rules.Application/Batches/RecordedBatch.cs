namespace Pensions.Rules.Application.Batches;

/// <summary>A batch's records, read back from the ledger in the order of its file.</summary>
internal sealed class RecordedBatch
{
    private readonly Database database;
    private readonly BatchRow batch;
    private readonly List<ChunkRow> chunks;

    public RecordedBatch(Workspace workspace, string id)
    {
        database = workspace.Database;
        batch = database.Read(connection => connection.BatchWithId(id)) ?? throw NotAsRecorded(id);
        var numbered = database.Read(connection => connection.Chunks(id));
        chunks = [.. numbered.OrderBy(chunk => chunk.Key).Select(chunk => chunk.Value)];
        Reader = new RecordReader(workspace.Read());
    }

    public RecordReader Reader { get; }

    /// <summary>What all its cases were worked on.</summary>
    public Knowledge Knowledge => Reader.History.At(new LedgerPosition(batch.Knowledge));

    /// <summary>Those that have been erased are among them.</summary>
    public long Count => chunks.Sum(chunk => chunk.Records);

    /// <summary>A few hundred at a time, without those that have been erased.</summary>
    public IEnumerable<List<RecordInBatch>> Pages() => chunks.Where(chunk => chunk.Records > 0).Select(Read);

    private static PensionsException NotAsRecorded(string id) =>
        PensionsException.Altered($"The store's note of batch {id} does not agree with the ledger.");

    private List<RecordInBatch> Read(ChunkRow chunk)
    {
        var after = chunk.FirstPosition - 1;
        var page = database.Read(connection => connection.Page(after, after + chunk.Records, (int)chunk.Records));
        if (page.Count != chunk.Records || page.Exists(entry => Reader.BodyOf(entry).Batch != batch.Id))
        {
            throw NotAsRecorded(batch.Id);
        }

        page.RemoveAll(RecordReader.IsErased);
        var lives = new RecordLives(database, page);
        return page.ConvertAll(entry => new RecordInBatch(entry, lives.Of(entry)));
    }
}

internal sealed record RecordInBatch(Entry Entry, RecordLife Life);
