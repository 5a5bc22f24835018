namespace Pensions.Rules.Store.Ledger;

/// <summary>One write. What is appended is inserted together at the end, so queries within it see the ledger as it began.</summary>
internal sealed class Transaction(DbConnection connection, TimeProvider clock)
{
    private (long Position, byte[] Hash, string At)? head;

    public DbConnection Connection => connection;

    public List<LedgerRow> Rows { get; } = [];

    public LedgerRow Append(Subject subject, PersonalPart? personal = null)
    {
        var (position, hash, at) = head ?? connection.Head();
        if (head is null)
        {
            // Times never fall, even if the clock does. A change of knowledge has a time of its own, so that known-at can name it.
            var now = LedgerTime.Of(clock.GetUtcNow());
            at =
                now.IsAfter(at) ? now
                : subject.IsGovernance && LedgerTime.Read(at) is { } last ? LedgerTime.Of(last.AddMicroseconds(1))
                : at;
        }

        var row = new LedgerRow(
            ++position,
            subject,
            at,
            personal?.Seal,
            Chain.Link(hash, position, subject, at, personal?.Seal),
            personal?.Reference,
            personal?.Content ?? default
        );
        head = (position, row.Hash, at);
        Rows.Add(row);
        return row;
    }

    public void AddRelease(string sha256, string content) =>
        connection.Execute(
            "INSERT INTO releases (sha256, content) SELECT @sha256, @content WHERE NOT EXISTS (SELECT 1 FROM releases WHERE sha256 = @sha256)",
            new { sha256, content }
        );

    public bool HasPersonalPart(long position) =>
        connection.ExecuteScalar<long>("SELECT count(*) FROM personal WHERE position = @position", new { position })
        > 0;

    /// <summary>Removes personal parts, with the idempotency keys that stand for them.</summary>
    public void Erase(IReadOnlyList<long> positions, long entry)
    {
        var list = string.Join(',', positions.Select(Show.Digits));
        connection.Execute(
            $"INSERT INTO erasures (position, entry) SELECT position, @entry FROM personal WHERE position IN ({list})",
            new { entry }
        );
        connection.Execute($"DELETE FROM personal WHERE position IN ({list})");
        connection.Execute($"DELETE FROM retries WHERE position IN ({list})");
    }
}
