using System.Text.Json.Serialization;

namespace Pensions.Rules.Files.Cases;

/// <summary>
/// A file's cases as they were read, and nothing else of it. A user's file cannot safely be edited around one member,
/// so this takes its place. Its first line has the file's warnings, and each other line has a case or an empty place.
/// </summary>
internal static class ParsedCases
{
    private static JsonSerializerOptions Options =>
        field ??= new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };

    public static void Write(Stream stream, IEnumerable<string> warnings, IEnumerable<CaseRow> places)
    {
        WriteLine(stream, warnings);
        foreach (var place in places)
        {
            WriteLine(stream, ParsedRow.Of(place));
        }
    }

    /// <summary>It may have no cases left.</summary>
    public static CaseFile Open(SourceFile file)
    {
        var warnings = JsonSerializer.Deserialize<string[]>(Lines(file).First(), Options)!;
        var places = Lines(file).Skip(1).Select(line => JsonSerializer.Deserialize<ParsedRow>(line, Options)!.ToRow());
        var cases = places.Where(place => !place.IsErased);
        return new CaseFile(cases.LongCount(), warnings, cases) { Places = places };
    }

    public static IEnumerable<string> Lines(SourceFile file)
    {
        using var reader = new StreamReader(file.Open());
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private static void WriteLine<T>(Stream stream, T value)
    {
        JsonSerializer.Serialize(stream, value, Options);
        stream.Write("\n"u8);
    }
}
