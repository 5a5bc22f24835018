using System.Security.Cryptography;

namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// The hashes of the ledger, as docs/ledger-format.md sets them out. An entry's digest is apart from its link, so that an
/// evidence pack can prove the whole chain while showing only some entries.
/// </summary>
internal static class Chain
{
    public static readonly byte[] Start = new byte[32];

    /// <summary>Making a hasher costs more than hashing an entry.</summary>
    [ThreadStatic]
    private static IncrementalHash? hasher;

    public static byte[] Sha256(ReadOnlySpan<byte> bytes)
    {
        var hash = new byte[32];
        Sha256(bytes, hash);
        return hash;
    }

    public static byte[] Digest(Entry entry)
    {
        var digest = new byte[32];
        Digest(entry.Position, entry.Subject, entry.At, entry.Seal, digest);
        return digest;
    }

    public static byte[] Link(byte[] previous, byte[] digest) => Sha256([.. previous, .. digest]);

    public static byte[] Link(byte[] previous, long position, Subject subject, string at, byte[]? seal)
    {
        Span<byte> both = stackalloc byte[64];
        previous.AsSpan(0, Math.Min(32, previous.Length)).CopyTo(both);
        Digest(position, subject, at, seal, both[32..]);
        return Sha256(both);
    }

    public static bool Follows(this Entry entry, byte[] previous) =>
        Link(previous, entry.Position, entry.Subject, entry.At, entry.Seal).AsSpan().SequenceEqual(entry.Hash);

    public static bool IsSealed(this Entry entry) =>
        entry.Content is { } content && Sha256(content).AsSpan().SequenceEqual(entry.Seal);

    private static void Digest(long position, Subject subject, string at, byte[]? seal, Span<byte> digest)
    {
        var most =
            32
            + (2 * (seal?.Length ?? 0))
            + Encoding.UTF8.GetMaxByteCount(
                subject.Kind.Length + at.Length + subject.Actor.Length + subject.Body.Length
            );
        var text = most <= 2048 ? stackalloc byte[most] : new byte[most];
        position.TryFormat(text, out var length, default, CultureInfo.InvariantCulture);
        foreach (var line in (ReadOnlySpan<string>)[subject.Kind, at, subject.Actor, subject.Body])
        {
            text[length++] = (byte)'\n';
            length += Encoding.UTF8.GetBytes(line, text[length..]);
        }

        text[length++] = (byte)'\n';
        Convert.TryToHexStringLower(seal, text[length..], out var digits);
        Sha256(text[..(length + digits)], digest);
    }

    private static void Sha256(ReadOnlySpan<byte> bytes, Span<byte> hash)
    {
        var own = hasher ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        own.AppendData(bytes);
        own.GetHashAndReset(hash);
    }
}
