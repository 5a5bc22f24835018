using Pensions.Rules.Files.Releases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files;

/// <summary>A file from a disk, an upload or the program itself, which can be read more than once.</summary>
/// <param name="Path">As the user knows it, for messages.</param>
/// <param name="Open">Gives a stream that can seek.</param>
internal sealed record SourceFile(string Path, Func<Stream> Open)
{
    private const int BufferSize = 65536;

    /// <summary>Either kind of slash ends a folder, since an upload may come from any system.</summary>
    public string Name => Path[(Path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    /// <summary>With its final slash; empty if the path is a bare name.</summary>
    public string Folder => Path[..^Name.Length];

    /// <summary>The name without its extension.</summary>
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Name);

    /// <summary>In lower case, with its dot.</summary>
    public string Extension => System.IO.Path.GetExtension(Name).ToLowerInvariant();

    /// <summary>Whether it is named as JSON or as JSON Lines.</summary>
    public bool IsJson => Extension is ".jsonl" or ".ndjson" or ".json";

    /// <summary>Whether it holds what <see cref="Cases.ParsedCases"/> wrote, whatever its name says.</summary>
    public bool IsParsedCases { get; init; }

    /// <summary>What was passed over by the search of a folder that found this file.</summary>
    public IReadOnlyList<Unused> PassedOver { get; init; } = [];

    /// <summary>A file that is held in memory.</summary>
    public static SourceFile Of(string path, byte[] bytes) => new(path, () => new MemoryStream(bytes, writable: false));

    /// <summary>A file on the disk. One that is missing is refused at once.</summary>
    public static SourceFile At(string path)
    {
        if (!File.Exists(path))
        {
            throw PensionsException.Refused($"{path}: there is no such file.");
        }

        return new SourceFile(path, () => OpenOnDisk(path));
    }

    /// <summary>
    /// Every file below a folder that could be part of a release, without hidden and lock files. A file comes alone,
    /// except that a manifest brings its tables, and a workflow its examples.
    /// </summary>
    public static IEnumerable<SourceFile> Under(string path) =>
        Directory.Exists(path) ? ReleaseFileSearch.Below(path) : ReleaseFileSearch.WithCompanions(At(path));

    /// <summary>Refuses a larger file, without reading it.</summary>
    public void RequireAtMost(int bytes)
    {
        using var stream = Open();
        if (stream.Length > bytes)
        {
            throw PensionsException.Refused($"{Path} is over the limit of {bytes / 1024 / 1024} MB.");
        }
    }

    /// <summary>The whole text, in any encoding that <see cref="TextFile"/> knows.</summary>
    public string ReadText(int mostBytes)
    {
        RequireAtMost(mostBytes);
        using var reader = TextFile.Open(this);
        return reader.ReadToEnd();
    }

    private static FileStream OpenOnDisk(string path)
    {
        FileStream stream;
        try
        {
            // It may be open in Excel, which holds it for writing.
            stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferSize);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw CannotRead(path, e.Message);
        }

        if (!stream.CanSeek)
        {
            stream.Dispose();
            throw CannotRead(path, "It is a pipe. Save it to a file first.");
        }

        return stream;
    }

    private static PensionsException CannotRead(string path, string reason) =>
        PensionsException.Refused($"{path} cannot be read. {reason}");
}
