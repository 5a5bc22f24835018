namespace Pensions.Rules.Application.Audit;

/// <summary>
/// The end of the chain at one moment. Kept outside the store, it shows later whether the ledger was cut short or
/// rewritten.
/// </summary>
/// <param name="Position">The last entry's.</param>
/// <param name="Hash">The chain's hash at that entry, in hex.</param>
/// <param name="At">That entry's time. A receipt has none.</param>
public sealed record Checkpoint(LedgerPosition Position, string Hash, Instant? At = null) : ReportFromStore
{
    private const int HashLength = 64;

    /// <summary>Reads a file that holds a checkpoint, a receipt, or a whole result, with any store that it names.</summary>
    public static Checkpoint Read(InputFile file)
    {
        var json = JsonText.Parse(file.Source.ReadText(Limits.WorkflowBytes), file.Path);
        var receipt = json.Field("receipt") ?? json;
        var checkpoint = FromParts(receipt.Field("position")?.ToString(), receipt.Text("hash"))
            ?? throw PensionsException.Refused(
                $"{file.Path} is not a checkpoint or a receipt: it needs a 'position' and a 'hash'."
            );
        return checkpoint with { Store = StoreIn(json) };
    }

    /// <summary>Reads <c>position:hash</c>, as a calculation sheet prints it.</summary>
    public static Checkpoint Parse(string text)
    {
        var parts = text.Split(':', StringSplitOptions.TrimEntries);
        var checkpoint = parts is [var position, var hash] ? FromParts(position, hash) : null;
        return checkpoint
            ?? throw PensionsException.Refused(
                $"{Show.Quoted(text)} is not a receipt. "
                    + $"Write its position, a colon, and its hash of {HashLength} characters."
            );
    }

    /// <summary>As its file holds it, which every later version can read.</summary>
    public string ToJson() => StoredJson.Write(StoredCheckpoint.Of(this));

    internal static Checkpoint Of(Database database)
    {
        var head = database.Read(LedgerQueries.Head);
        return new Checkpoint(
            new LedgerPosition(head.Position),
            Convert.ToHexStringLower(head.Hash),
            StoredTime.Read(head.At)
        );
    }

    /// <summary>False where either store is not known.</summary>
    internal bool IsOfAnotherThan(StoreIdentity? store) =>
        Store is not null && store is not null && Store.Id != store.Id;

    private static StoreIdentity? StoreIn(JsonElement json)
    {
        if (json.Field("store") is not { } store || store.Text("id") is not { } id)
        {
            return null;
        }

        return new StoreIdentity(id, store.Text("name")) { TestCopy = store.IsTrue("testCopy") ? true : null };
    }

    private static Checkpoint? FromParts(string? position, string? hash)
    {
        var isPosition =
            long.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0;
        var isHash = hash is { Length: HashLength } && hash.All(char.IsAsciiHexDigit);
        return isPosition && isHash ? new Checkpoint(new LedgerPosition(number), hash!.ToLowerInvariant()) : null;
    }
}
