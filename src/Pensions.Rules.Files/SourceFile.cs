namespace Pensions.Rules.Files;

/// <summary>A file from a disk, an upload or the program itself, which can be read more than once.</summary>
/// <param name="Path">As the user knows it, for messages.</param>
/// <param name="Open">Gives a stream that can seek.</param>
internal sealed record SourceFile(string Path, Func<Stream> Open)
{
    private static readonly string[] ReleaseExtensions = [".json", ".csv", ".tsv", ".xlsx", ".xlsm"];

    public string Name => Path[(Path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    public string Folder => Path[..^Name.Length];

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Name);

    public string Extension => System.IO.Path.GetExtension(Name).ToLowerInvariant();

    public bool IsJson => Extension is ".jsonl" or ".ndjson" or ".json";

    public static SourceFile Of(string path, byte[] bytes) => new(path, () => new MemoryStream(bytes, writable: false));

    public static SourceFile At(string path) =>
        !File.Exists(path) ? throw PensionsException.Refused($"{path}: there is no such file.") : new(path, () =>
            {
                try
                {
                    var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 65536);
                    if (stream.CanSeek)
                        return stream;
                    stream.Dispose();
                    throw new IOException("It is a pipe. Save it to a file first.");
                }
                catch (Exception e) when (e is IOException or UnauthorizedAccessException)
                {
                    throw PensionsException.Refused($"{path} cannot be read. {e.Message}");
                }
            });

    /// <summary>
    /// Every file below a folder that could be part of a release, without hidden and lock files. A file comes alone, except
    /// that a manifest brings its tables, and a workflow its examples.
    /// </summary>
    public static IEnumerable<SourceFile> Under(string path) =>
        !Directory.Exists(path)
            ? WithCompanions(At(path))
            : Directory
                .EnumerateFiles(
                    path,
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 }
                )
                .Order(StringComparer.Ordinal)
                .Select(At)
                .Where(file => ReleaseExtensions.Contains(file.Extension) && !file.Name.StartsWith('~'));

    public void RequireAtMost(int bytes)
    {
        using var stream = Open();
        if (stream.Length > bytes)
            throw PensionsException.Refused($"{Path} is over the limit of {bytes / 1024 / 1024} MB.");
    }

    public string ReadText(int mostBytes)
    {
        RequireAtMost(mostBytes);
        using var reader = Sheets.TextFile.Open(this);
        return reader.ReadToEnd();
    }

    private static IEnumerable<SourceFile> WithCompanions(SourceFile file) =>
        file.Name == Releases.ReleaseFiles.Manifest
            ? Under(file.Folder == "" ? "." : file.Folder)
                .Where(other => other.Folder == file.Folder || (file.Folder == "" && other.Folder.Length == 2))
        : file.Extension == ".json"
        && file.Name != Releases.ReleaseFiles.Examples
        && File.Exists(file.Folder + Releases.ReleaseFiles.Examples)
            ? [file, At(file.Folder + Releases.ReleaseFiles.Examples)]
        : [file];
}
