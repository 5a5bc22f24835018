using System.Buffers;
using System.Text.RegularExpressions;

namespace Pensions.Rules.Application.Audit;

/// <summary>Whom an erasure is for, and how to know their rows in a job's files and reports.</summary>
/// <param name="keys">Those of the references that were asked for.</param>
/// <param name="positions">Those of the records that go.</param>
internal sealed class ErasedMember(HashSet<string> keys, HashSet<long> positions)
{
    private const string LetterOrDigit = @"[\p{L}\p{N}]";
    private const string Joiner = "[-/._]";
    private const string Delimiter = """['",;:|\t{}\[\]]""";

    /// <summary>Rules out nearly every text in one pass, however many references there are.</summary>
    private readonly SearchValues<string> anyKey = SearchValues.Create([.. keys], StringComparison.Ordinal);

    public IReadOnlySet<string> Keys => keys;

    public IReadOnlySet<long> Positions => positions;

    /// <summary>A row with a record goes only if its record does, since its reference may have been corrected.</summary>
    public bool Owns(string? id, string? reference) =>
        id is null ? HasReference(reference) : positions.Contains(new RecordId(id).Position ?? 0);

    public bool HasRecordIn(ChunkRow chunk) =>
        Enumerable.Range(0, (int)chunk.Records).Any(offset => positions.Contains(chunk.FirstPosition + offset));

    public bool HasReference(string? reference) => keys.Contains(References.KeyOf(reference ?? ""));

    /// <summary>
    /// Whether the text has a reference as a value of its own, as a row that was not split properly does, or a message
    /// that quotes a cell. One with both letters and digits also counts as a word among others.
    /// </summary>
    public bool IsQuotedIn(string? text) => Matches(text, key => IsDistinctive(key) ? AsWord(key) : AsValue(key));

    /// <summary>Whether a case has a reference anywhere, as it does when its cells have slipped into other columns.</summary>
    public bool IsQuotedIn(RawCase raw) =>
        IsQuotedIn(raw.Reference)
        || raw.Values.Exists(given => IsQuotedIn(given.Value.Text) || given.Value.Items?.Exists(IsQuotedIn) == true)
        || raw.Problems?.Exists(problem => IsQuotedIn(problem.Message)) == true;

    /// <summary>Whether an invalid case is the member's. A slipped row may have the reference only in a message.</summary>
    public bool OwnsInvalid(string? reference, string? messages) => IsQuotedIn(reference) || IsQuotedIn(messages);

    /// <summary>Whether a file's name has a reference, with anything but a letter or digit on either side.</summary>
    public bool IsNamedIn(string? name) =>
        Matches(name, key => $"(?<!{LetterOrDigit}){Spaced(key)}(?!{LetterOrDigit})");

    private static bool IsDistinctive(string key) => key.Any(char.IsLetter) && key.Any(char.IsDigit);

    /// <summary>M-10 is not a word of M-10-B, which is someone else.</summary>
    private static string AsWord(string key) =>
        $"(?<!{LetterOrDigit}{Joiner}?){Spaced(key)}(?!{Joiner}?{LetterOrDigit})";

    private static string AsValue(string key) => $@"(?<=(^|{Delimiter})\s*){Spaced(key)}(?=\s*($|{Delimiter}))";

    private static string Spaced(string key) =>
        string.Join(@"\s*", key.Select(character => Regex.Escape(character.ToString())));

    private bool Matches(string? text, Func<string, string> patternOf)
    {
        var squeezed = References.KeyOf(text ?? "");
        if (!squeezed.ContainsAny(anyKey))
        {
            return false;
        }

        var capitals = text!.ToUpperInvariant();
        return keys.Any(key =>
            squeezed.Contains(key, StringComparison.Ordinal) && Regex.IsMatch(capitals, patternOf(key))
        );
    }
}
