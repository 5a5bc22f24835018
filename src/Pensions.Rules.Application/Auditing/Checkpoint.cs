using Pensions.Rules.Files;

namespace Pensions.Rules.Application.Auditing;

/// <summary>The end of the chain at one moment. Kept outside the store, it shows later whether the ledger was cut short or rewritten.</summary>
internal sealed record Checkpoint(long Position, string Hash, string? At = null)
{
    public static Checkpoint Of(Database database) =>
        database.Read(LedgerQueries.Head) switch
        {
            var (position, hash, at) => new Checkpoint(position, Convert.ToHexStringLower(hash), at),
        };

    /// <summary>Reads a checkpoint, a receipt, or a whole result that holds one.</summary>
    public static Checkpoint Read(SourceFile file)
    {
        var json = JsonText.Parse(file.ReadText(Limits.WorkflowBytes), file.Path);
        json = json.Field("receipt") ?? json;
        return Of(json.Field("position")?.ToString(), json.Text("hash"))
            ?? throw PensionsException.Refused(
                $"{file.Path} is not a checkpoint or a receipt: it needs a 'position' and a 'hash'."
            );
    }

    /// <summary>Reads <c>position:hash</c>, as a calculation sheet prints it.</summary>
    public static Checkpoint Parse(string text) =>
        (text.Split(':', StringSplitOptions.TrimEntries) is [var position, var hash] ? Of(position, hash) : null)
        ?? throw PensionsException.Refused(
            $"{Show.Quoted(text)} is not a receipt. Write its position, a colon, and its hash of 64 characters."
        );

    private static Checkpoint? Of(string? position, string? hash) =>
        long.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && number > 0
        && hash is { Length: 64 }
        && hash.All(char.IsAsciiHexDigit)
            ? new Checkpoint(number, hash.ToLowerInvariant())
            : null;
}
