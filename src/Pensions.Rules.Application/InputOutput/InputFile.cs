using Pensions.Rules.Files;

namespace Pensions.Rules.Application;

/// <summary>A user's file, from a disk or an upload. It may be read more than once.</summary>
public sealed class InputFile
{
    /// <summary>Wraps any source of bytes.</summary>
    /// <param name="path">The file as its user knows it. Messages quote it, and its ending tells JSON from CSV.</param>
    /// <param name="open">Gives a new stream that can seek, each time that it is called.</param>
    public InputFile(string path, Func<Stream> open)
        : this(new SourceFile(path, open), isOnDisk: false) { }

    private InputFile(SourceFile source, bool isOnDisk)
    {
        Source = source;
        IsOnDisk = isOnDisk;
    }

    /// <summary>The file as its user knows it.</summary>
    public string Path => Source.Path;

    /// <summary>Whether its name says that it is JSON or JSON Lines.</summary>
    public bool IsJson => Source.IsJson;

    internal SourceFile Source { get; }

    internal bool IsOnDisk { get; }

    /// <summary>A file on a disk. It is refused if it is not there.</summary>
    public static InputFile At(string path) => new(SourceFile.At(path), isOnDisk: true);

    /// <summary>A file that is held in memory.</summary>
    public static InputFile Of(string path, byte[] content) => new(SourceFile.Of(path, content), isOnDisk: false);

    /// <summary>
    /// Every file below a folder that could be part of a release. A file comes alone, except that a manifest brings its
    /// tables, and a workflow its examples.
    /// </summary>
    public static IReadOnlyList<InputFile> Under(string path) =>
        [.. SourceFile.Under(path).Select(file => new InputFile(file, isOnDisk: true))];

    /// <summary>The cases that an erasure left of a job's file.</summary>
    internal static InputFile OfParsedCases(string path, Func<Stream> open) =>
        new(new SourceFile(path, open) { IsParsedCases = true }, isOnDisk: false);

    /// <summary>A new stream over its content.</summary>
    public Stream Open() => Source.Open();
}
