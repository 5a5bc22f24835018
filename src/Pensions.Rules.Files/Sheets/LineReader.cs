namespace Pensions.Rules.Files.Sheets;

/// <summary>Reads lines in bounded memory. A line ends with a line feed, a carriage return, or the two.</summary>
internal sealed class LineReader
{
    private const int BufferSize = 16384;

    private readonly TextReader reader;
    private readonly int most;
    private readonly char[] buffer = new char[BufferSize];
    private readonly StringBuilder line = new();
    private int position;
    private int buffered;
    private bool followsCarriageReturn;

    private LineReader(TextReader reader, int most)
    {
        this.reader = reader;
        this.most = most;
    }

    private bool IsTooLong => line.Length > most;

    /// <summary>A line of more than <paramref name="most"/> characters is skipped, and comes back as null.</summary>
    public static IEnumerable<string?> Lines(TextReader reader, int most)
    {
        var lines = new LineReader(reader, most);
        while (lines.ReadLine())
        {
            yield return lines.IsTooLong ? null : lines.line.ToString();
        }
    }

    /// <summary>False if there are no more.</summary>
    private bool ReadLine()
    {
        line.Clear();
        if (followsCarriageReturn && FillBuffer() && buffer[position] == '\n')
        {
            position++;
        }

        while (FillBuffer())
        {
            var unread = buffer.AsSpan(position..buffered);
            var end = unread.IndexOfAny('\r', '\n');
            if (end >= 0)
            {
                Append(unread[..end]);
                followsCarriageReturn = unread[end] == '\r';
                position += end + 1;
                return true;
            }

            Append(unread);
            position = buffered;
        }

        // The last line need not be ended.
        return line.Length > 0;
    }

    /// <summary>Reads more if the buffer is used up. False at the end of the text.</summary>
    private bool FillBuffer()
    {
        if (position == buffered)
        {
            buffered = reader.Read(buffer);
            position = 0;
        }

        return buffered > 0;
    }

    private void Append(ReadOnlySpan<char> text)
    {
        if (!IsTooLong)
        {
            line.Append(text);
        }
    }
}
