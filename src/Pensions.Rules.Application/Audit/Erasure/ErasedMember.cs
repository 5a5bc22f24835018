using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Pensions.Rules.Application.Audit;

/// <summary>Whom an erasure is for, and how to know their rows in a job's files and reports.</summary>
/// <param name="keys">Those of the references that were asked for.</param>
/// <param name="positions">Those of the records that go.</param>
internal sealed class ErasedMember(HashSet<string> keys, HashSet<long> positions)
{
    private const string LetterOrDigit = @"[\p{L}\p{N}]";
    private const int LongestSuffix = 2;
    private const string NoMatch = "(?!)";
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
    public bool IsQuotedIn(RawCase raw) => TextsOf(raw).Any(IsQuotedIn);

    /// <summary>Whether an invalid case is the member's, by all that was read of it and its messages.</summary>
    public bool OwnsInvalid(RawCase raw, IEnumerable<string> messages) =>
        OwnsInvalid(raw.Reference, [.. TextsOf(raw), .. messages]);

    /// <summary>
    /// Whether an invalid case is the member's. A slipped row may have the reference only in another cell or a message.
    /// In a row with a reference of its own, though, a bare number is taken for that member's amount.
    /// </summary>
    public bool OwnsInvalid(string? reference, params string?[] texts)
    {
        if (!IsAnothers(reference))
        {
            return IsQuotedIn(reference) || texts.Any(IsQuotedIn);
        }

        var withoutOwn = texts.Select(text => text?.Replace(reference, "", StringComparison.Ordinal));
        return withoutOwn.Any(text => Matches(text, key => IsDistinctive(key) ? AsWord(key) : NoMatch));
    }

    /// <summary>Whether a file's name has a reference. One with digits counts even when it runs into other letters.</summary>
    public bool IsNamedIn(string? name) =>
        Matches(name, key => Between(key, key.Any(char.IsDigit) ? @"\p{N}" : LetterOrDigit));

    /// <summary>
    /// The same name of a file, unless it has a reference. It is then a plain one, with the same ending.
    /// </summary>
    public string Unnamed(string file) =>
        IsNamedIn(Path.ChangeExtension(file, extension: null)) ? "cases" + Path.GetExtension(file) : file;

    private static IEnumerable<string?> TextsOf(RawCase raw) =>
        [
            raw.Reference,
            .. raw.Values.Select(given => given.Value.Text),
            .. raw.Values.SelectMany(given => given.Value.Items ?? []).SelectMany(TextsOf),
            .. raw.Problems?.Select(problem => problem.Message) ?? [],
        ];

    /// <summary>The key, where it does not run into more characters of a kind that it starts or ends with.</summary>
    private static string Between(string key, string kind)
    {
        var before = Regex.IsMatch(key[..1], kind) ? $"(?<!{kind})" : "";
        var after = Regex.IsMatch(key[^1..], kind) ? $"(?!{kind})" : "";
        return before + Spaced(key) + after;
    }

    private static bool IsDistinctive(string key) => key.Any(char.IsLetter) && key.Any(char.IsDigit);

    /// <summary>"QQ 12 34 56 C" is not "QQ 12 34 56".</summary>
    private static bool HasOnlySuffix(string own, string key) =>
        own.StartsWith(key, StringComparison.Ordinal) && own.Length <= key.Length + LongestSuffix;

    /// <summary>M-10 is not a word of M-10-B, which is someone else.</summary>
    private static string AsWord(string key) =>
        $"(?<!{LetterOrDigit}{Joiner}?){Spaced(key)}(?!{Joiner}?{LetterOrDigit})";

    private static string AsValue(string key) => $@"(?<=(^|{Delimiter})\s*){Spaced(key)}(?=\s*($|{Delimiter}))";

    private static string Spaced(string key) =>
        string.Join(@"\s*", key.Select(character => Regex.Escape(character.ToString())));

    /// <summary>Whether a cell reads as someone else's reference, and not as a name, a date or a whole unsplit row.</summary>
    private bool IsAnothers([NotNullWhen(true)] string? reference)
    {
        if (reference is null || HasReference(reference) || !reference.Any(char.IsDigit))
        {
            return false;
        }

        if (Regex.IsMatch(reference, Delimiter) || TypedText.ReadDate(reference, out _) is null)
        {
            return false;
        }

        var own = References.KeyOf(reference);
        return !IsQuotedIn(reference) || keys.Any(key => HasOnlySuffix(own, key));
    }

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
