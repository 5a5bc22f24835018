namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// A record's id is its position and the start of its hash, as in <c>r0000000041-9f3a2c1b07</c>. Ids therefore sort by
/// time, need no index, and do not find a different record in another store.
/// </summary>
internal static class RecordId
{
    private const int Digits = 10,
        HashBytes = 5;

    public static string Of(long position, byte[] hash) =>
        string.Create(2 + Digits + (2 * HashBytes), (position, hash), static (text, id) =>
        {
            text.Fill('0');
            (text[0], text[Digits + 1]) = ('r', '-');
            id.position.TryFormat(text[1..], out _, "D10", CultureInfo.InvariantCulture);
            Convert.TryToHexStringLower(
                id.hash.AsSpan(0, Math.Min(HashBytes, id.hash.Length)),
                text[(Digits + 2)..],
                out _
            );
        });

    public static long? PositionIn(string id) =>
        id.Length == 2 + Digits + (2 * HashBytes)
        && long.TryParse(id.AsSpan(1, Digits), NumberStyles.None, CultureInfo.InvariantCulture, out var position)
            ? position
            : null;
}
