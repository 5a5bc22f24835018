namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// A record's id is its position and the start of its hash, as in <c>r0000000041-9f3a2c1b07</c>. Ids therefore sort by
/// time, need no index, and do not find a different record in another store.
/// </summary>
internal static class RecordIds
{
    private const string PositionFormat = "D10";
    private const int PositionDigits = 10;
    private const int HashBytes = 5;

    private const int PositionStart = 1;
    private const int HyphenIndex = PositionStart + PositionDigits;
    private const int HashStart = HyphenIndex + 1;
    private const int Length = HashStart + (2 * HashBytes);

    public static string Of(long position, byte[] hash)
    {
        // A hash from a store that has been tampered with may be too short, and is then padded with zeros.
        var hashStart = hash.AsSpan(0, Math.Min(HashBytes, hash.Length));
        Span<char> id = stackalloc char[Length];
        id.Fill('0');
        id[0] = 'r';
        id[HyphenIndex] = '-';
        position.TryFormat(id[PositionStart..], out _, PositionFormat, CultureInfo.InvariantCulture);
        Convert.TryToHexStringLower(hashStart, id[HashStart..], out _);
        return new string(id);
    }

    /// <summary>A position as an id has it.</summary>
    public static string DigitsOf(long position) => position.ToString(PositionFormat, CultureInfo.InvariantCulture);

    /// <summary>Null if the text is not shaped like an id. The hash is not checked.</summary>
    public static long? PositionIn(string id)
    {
        if (id.Length != Length || id[0] is not ('r' or 'R') || id[HyphenIndex] != '-')
        {
            return null;
        }

        var digits = id.AsSpan(PositionStart, PositionDigits);
        var isNumber = long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var position);
        return isNumber ? position : null;
    }
}
