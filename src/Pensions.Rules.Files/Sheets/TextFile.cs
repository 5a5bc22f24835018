using System.Buffers;
using System.Text.Unicode;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Opens text in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.</summary>
internal static class TextFile
{
    public static StreamReader Open(SourceFile file)
    {
        var stream = file.Open();
        var encoding = Detect(stream);
        stream.Position = 0;
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, 65536);
    }

    private static Encoding Detect(Stream stream)
    {
        var (bytes, chars) = (new byte[65536], new char[65536]);
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (count >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
            return bytes[0] == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;

        // One £ near the end can be the only sign of Windows-1252, so the whole file is looked at.
        for (var last = count < bytes.Length; ; )
        {
            if (
                Utf8.ToUtf16(
                    bytes.AsSpan(0, count),
                    chars,
                    out var used,
                    out _,
                    replaceInvalidSequences: false,
                    isFinalBlock: last
                ) == OperationStatus.InvalidData
            )
                return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
            if (last)
                return Encoding.UTF8;
            bytes.AsSpan(used, count - used).CopyTo(bytes);
            var read = stream.Read(bytes.AsSpan(count - used));
            (count, last) = (count - used + read, read == 0);
        }
    }
}
