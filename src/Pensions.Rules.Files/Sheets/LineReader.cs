namespace Pensions.Rules.Files.Sheets;

/// <summary>Reads lines in bounded memory.</summary>
internal static class LineReader
{
    /// <summary>A line of more than <paramref name="most"/> characters is skipped, and comes back as null.</summary>
    public static IEnumerable<string?> Lines(TextReader reader, int most)
    {
        var (buffer, line, tooLong, afterReturn) = (new char[16384], new StringBuilder(), false, false);
        for (int count; (count = reader.Read(buffer)) > 0; )
        {
            for (var at = 0; at < count; )
            {
                if (afterReturn && buffer[at] == '\n')
                    at++;
                var end = buffer.AsSpan(at, count - at).IndexOfAny('\r', '\n');
                if (!tooLong)
                    line.Append(buffer, at, end < 0 ? count - at : end);
                tooLong |= line.Length > most;
                afterReturn = end >= 0 && buffer[at + end] == '\r';
                if (end < 0)
                    break;
                yield return tooLong ? null : line.ToString();
                (at, tooLong, line.Length) = (at + end + 1, false, 0);
            }
        }

        if (line.Length > 0)
            yield return tooLong ? null : line.ToString();
    }
}
