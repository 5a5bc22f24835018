namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// One write. What is appended is inserted together at the end, so queries within it see the ledger as it began.
/// </summary>
internal sealed class Transaction(DbConnection connection, TimeProvider clock)
{
    /// <summary>What the next entry follows, with the time that all entries of this write share.</summary>
    private LedgerHead? head;

    public DbConnection Connection => connection;

    /// <summary>What has been appended so far.</summary>
    public List<LedgerRow> Rows { get; } = [];

    public LedgerRow Append(Subject subject, PersonalPart? personal = null)
    {
        var previous = head ?? HeadForFirstEntry(subject);
        var position = previous.Position + 1;
        var at = previous.At;
        var seal = personal?.Seal;
        var hash = Chain.Link(previous.Hash, position, subject, at, seal);

        var row = new LedgerRow(position, subject, at, seal, hash, personal?.Reference, personal?.Content ?? default);
        Rows.Add(row);
        head = new LedgerHead(position, hash, at);
        return row;
    }

    /// <summary>Stores a release's content, unless the store has it already.</summary>
    public void AddRelease(string sha256, string content)
    {
        const string Sql = """
            INSERT INTO releases (sha256, content)
            SELECT @sha256, @content
            WHERE NOT EXISTS (SELECT 1 FROM releases WHERE sha256 = @sha256)
            """;
        connection.Execute(Sql, new { sha256, content });
    }

    public bool HasPersonalPart(long position)
    {
        const string Sql = "SELECT count(*) FROM personal WHERE position = @position";
        return connection.ExecuteScalar<long>(Sql, new { position }) > 0;
    }

    /// <summary>Removes personal parts, with the idempotency keys that stand for them.</summary>
    /// <param name="entry">The position of the entry that records this erasure.</param>
    public void Erase(IReadOnlyList<long> positions, long entry)
    {
        var list = string.Join(',', positions.Select(Show.Digits));

        // A guard refuses to delete a personal part until its erasure is noted.
        connection.Execute(
            $"INSERT INTO erasures (position, entry) SELECT position, @entry FROM personal WHERE position IN ({list})",
            new { entry }
        );
        connection.Execute($"DELETE FROM personal WHERE position IN ({list})");
        connection.Execute($"DELETE FROM retries WHERE position IN ({list})");
    }

    private LedgerHead HeadForFirstEntry(Subject subject)
    {
        var stored = connection.Head();
        return stored with { At = TimeFollowing(stored.At, subject) };
    }

    /// <summary>
    /// Times never fall, even if the clock does. A change of knowledge has a time of its own, so that known-at can
    /// name it.
    /// </summary>
    private string TimeFollowing(string last, Subject subject)
    {
        var now = LedgerTime.Of(clock.GetUtcNow());
        if (now.IsAfter(last))
        {
            return now;
        }

        if (subject.IsGovernance && LedgerTime.Read(last) is { } lastTime)
        {
            return LedgerTime.Of(lastTime.AddMicroseconds(1));
        }

        return last;
    }
}
