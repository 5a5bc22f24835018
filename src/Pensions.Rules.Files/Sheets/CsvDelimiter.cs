namespace Pensions.Rules.Files.Sheets;

/// <summary>Works out what separates the values of a text file.</summary>
internal static class CsvDelimiter
{
    /// <summary>Excel lets a file's first line name its delimiter, as in <c>sep=;</c>.</summary>
    public const string Declaration = "sep=";

    private static readonly char[] OthersThanComma = ['\t', ';', '|'];

    /// <param name="sample">The start of the file.</param>
    public static char Of(string sample) => Declared(sample) ?? Guess(sample);

    private static char? Declared(string sample)
    {
        if (!sample.StartsWith(Declaration, StringComparison.Ordinal))
        {
            return null;
        }

        return sample.AsSpan(Declaration.Length) is [var delimiter, '\r' or '\n', ..] ? delimiter : null;
    }

    /// <summary>
    /// The delimiter that is on the most lines. Decimal commas are on all but the heading, and a comma in a title is on
    /// one, so a comma wins only if no other comes close.
    /// </summary>
    private static char Guess(string sample)
    {
        var lines = sample.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var unquoted = Array.ConvertAll(lines, WithoutQuotedText);
        int LinesWith(char delimiter) => unquoted.Count(line => line.Contains(delimiter));

        var rival = OthersThanComma.MaxBy(LinesWith);
        var rivalLines = LinesWith(rival);
        var comesClose = rivalLines * 10 > LinesWith(',') * 6;
        var recurs = rivalLines >= Math.Min(2, lines.Length);
        return comesClose && recurs ? rival : ',';
    }

    private static string WithoutQuotedText(string line)
    {
        var outsideQuotes = line.Split('"').Where((_, index) => index % 2 == 0);
        return string.Concat(outsideQuotes);
    }
}
