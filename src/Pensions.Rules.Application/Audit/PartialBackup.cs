namespace Pensions.Rules.Application.Audit;

/// <summary>
/// The file that a backup fills before it is given its name. Whoever has one of these is the only one at work on it.
/// </summary>
internal sealed class PartialBackup : IDisposable
{
    public const string Pattern = ".*.partial";
    public const string LogSuffix = "-wal";

    private static readonly string[] Suffixes = ["", LogSuffix, "-shm", "-journal"];

    /// <summary>A file apart, since closing the database's own would drop SQLite's locks on it.</summary>
    private readonly FileStream held;

    private PartialBackup(string path, FileStream held)
    {
        Path = path;
        this.held = held;
    }

    public string Path { get; }

    /// <summary>A results file that is being written has the same kind of name.</summary>
    public bool IsStore => File.Exists(Path + LogSuffix) || StartsAsSqlite();

    public static string PathFor(string backup) =>
        System.IO.Path.Combine(
            System.IO.Path.GetDirectoryName(backup)!,
            $".{System.IO.Path.GetFileName(backup)}.partial"
        );

    /// <summary>Throws if another has it, or if its folder cannot be written.</summary>
    public static PartialBackup Take(string path)
    {
        var held = new FileStream(
            path + "-lock",
            FileMode.OpenOrCreate,
            FileAccess.Write,
            FileShare.None,
            bufferSize: 0,
            FileOptions.DeleteOnClose
        );
        return new PartialBackup(path, held);
    }

    public void Delete() => Array.ForEach(Suffixes, suffix => File.Delete(Path + suffix));

    public void Dispose() => held.Dispose();

    private bool StartsAsSqlite()
    {
        var signature = "SQLite format 3\0"u8;
        Span<byte> start = stackalloc byte[signature.Length];
        try
        {
            using var file = File.OpenRead(Path);
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            return start.SequenceEqual(signature);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Its writer has it locked, or it is another user's.
            return false;
        }
    }
}
