using System.Buffers;
using System.Text.Unicode;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Opens text in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.</summary>
internal static class TextFile
{
    /// <summary>Control-Z, with which old exports end.</summary>
    public const char EndOfFileMark = '\u001a';

    private const int BufferSize = 65536;
    private const int Windows1252 = 1252;

    /// <summary>A byte-order mark, where there is one, overrules what the bytes suggest.</summary>
    public static StreamReader Open(SourceFile file)
    {
        var stream = file.Open();
        var encoding = Detect(stream);
        stream.Position = 0;
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, BufferSize);
    }

    private static Encoding Detect(Stream stream)
    {
        var bytes = new byte[BufferSize];
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);

        // In UTF-16, one of the two bytes of a plain character is nil.
        switch (bytes.AsSpan(0, count))
        {
            case [0, not 0, ..]:
                return Encoding.BigEndianUnicode;
            case [not 0, 0, ..]:
                return Encoding.Unicode;
        }

        return IsUtf8(stream, bytes, count)
            ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
    }

    /// <summary>One £ near the end can be the only sign of Windows-1252, so the whole file is looked at.</summary>
    /// <param name="bytes">A buffer that holds the first <paramref name="count"/> bytes of the stream.</param>
    private static bool IsUtf8(Stream stream, byte[] bytes, int count)
    {
        var decoded = new char[bytes.Length];
        var isLastBlock = count < bytes.Length;
        while (true)
        {
            var block = bytes.AsSpan(0, count);
            var status = Utf8.ToUtf16(block, decoded, out var used, out _, replaceInvalidSequences: false, isLastBlock);
            if (status == OperationStatus.InvalidData)
            {
                return false;
            }

            if (isLastBlock)
            {
                return true;
            }

            // A block may end part of the way through a character, which then starts the next.
            var leftOver = block[used..];
            leftOver.CopyTo(bytes);
            var read = stream.Read(bytes.AsSpan(leftOver.Length));
            count = leftOver.Length + read;
            isLastBlock = read == 0;
        }
    }
}
