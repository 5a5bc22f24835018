using System.Security.Cryptography;

namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// The hashes of the ledger, as docs/ledger-format.md sets them out. An entry's digest is apart from its link, so that
/// an evidence pack can prove the whole chain while showing only some entries.
/// </summary>
internal static class Chain
{
    private const int HashLength = SHA256.HashSizeInBytes;

    /// <summary>Room for the digits of any position, and for the line breaks between the fields.</summary>
    private const int RoomForPositionAndBreaks = 32;

    private const int MostBytesOnStack = 2048;

    /// <summary>What the first entry follows.</summary>
    public static readonly byte[] Start = new byte[HashLength];

    /// <summary>Making a hasher costs more than hashing an entry.</summary>
    [ThreadStatic]
    private static IncrementalHash? hasher;

    public static byte[] Sha256(ReadOnlySpan<byte> bytes)
    {
        var hash = new byte[HashLength];
        WriteSha256(bytes, hash);
        return hash;
    }

    /// <summary>The hash of the entry's own fields, whatever comes before it.</summary>
    public static byte[] Digest(Entry entry)
    {
        var digest = new byte[HashLength];
        WriteDigest(entry.Position, entry.Subject, entry.At, entry.Seal, digest);
        return digest;
    }

    /// <summary>The hash of the entry that has this digest, and follows that hash.</summary>
    public static byte[] Link(byte[] previous, byte[] digest) => Sha256([.. previous, .. digest]);

    /// <summary>The same link, from an entry's fields. It runs for every record, so it works on the stack.</summary>
    public static byte[] Link(byte[] previous, long position, Subject subject, string at, byte[]? seal)
    {
        Span<byte> previousAndDigest = stackalloc byte[2 * HashLength];

        // A hash from a store that has been tampered with may be of any length.
        var previousLength = Math.Min(HashLength, previous.Length);
        previous.AsSpan(0, previousLength).CopyTo(previousAndDigest);
        WriteDigest(position, subject, at, seal, previousAndDigest[HashLength..]);
        return Sha256(previousAndDigest);
    }

    /// <summary>Whether the entry's stored hash is the one that its fields and the previous hash give.</summary>
    public static bool Follows(this Entry entry, byte[] previous)
    {
        var expected = Link(previous, entry.Position, entry.Subject, entry.At, entry.Seal);
        return expected.AsSpan().SequenceEqual(entry.Hash);
    }

    /// <summary>Whether the entry has its personal part, and that part is the one that was sealed.</summary>
    public static bool IsSealed(this Entry entry)
    {
        if (entry.Content is null)
        {
            return false;
        }

        return Sha256(entry.Content).AsSpan().SequenceEqual(entry.Seal);
    }

    /// <summary>Hashes six lines: the position, kind, time, actor and body, and the seal in hexadecimal.</summary>
    private static void WriteDigest(long position, Subject subject, string at, byte[]? seal, Span<byte> digest)
    {
        var characters = subject.Kind.Length + at.Length + subject.Actor.Length + subject.Body.Length;
        var sealDigits = 2 * (seal?.Length ?? 0);
        var room = RoomForPositionAndBreaks + Encoding.UTF8.GetMaxByteCount(characters) + sealDigits;
        var text = room <= MostBytesOnStack ? stackalloc byte[room] : new byte[room];

        position.TryFormat(text, out var length, provider: CultureInfo.InvariantCulture);
        length += WriteOnNewLine(subject.Kind, text[length..]);
        length += WriteOnNewLine(at, text[length..]);
        length += WriteOnNewLine(subject.Actor, text[length..]);
        length += WriteOnNewLine(subject.Body, text[length..]);
        length += WriteHexOnNewLine(seal, text[length..]);
        WriteSha256(text[..length], digest);
    }

    /// <returns>The number of bytes written.</returns>
    private static int WriteOnNewLine(string line, Span<byte> destination)
    {
        destination[0] = (byte)'\n';
        return 1 + Encoding.UTF8.GetBytes(line, destination[1..]);
    }

    /// <returns>The number of bytes written.</returns>
    private static int WriteHexOnNewLine(ReadOnlySpan<byte> bytes, Span<byte> destination)
    {
        destination[0] = (byte)'\n';
        Convert.TryToHexStringLower(bytes, destination[1..], out var digits);
        return 1 + digits;
    }

    private static void WriteSha256(ReadOnlySpan<byte> bytes, Span<byte> hash)
    {
        hasher ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hasher.AppendData(bytes);
        hasher.GetHashAndReset(hash);
    }
}
