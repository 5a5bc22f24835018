namespace Pensions.Rules.Files;

/// <summary>A file that appears whole or not at all: it is written beside its place, and then moved there.</summary>
internal sealed class WholeFile : IDisposable
{
    private readonly string path,
        partial;

    public WholeFile(string path)
    {
        this.path = Path.GetFullPath(path);
        if (Directory.Exists(this.path))
            throw PensionsException.Refused($"{path} is a folder. Name a file to write.");

        // The name is always the same, so that the next run takes over what a killed one left.
        partial = Path.Combine(Path.GetDirectoryName(this.path)!, $".{Path.GetFileName(this.path)}.partial");
        try
        {
            Stream = new FileStream(partial, FileMode.Create, FileAccess.ReadWrite, FileShare.None, 65536);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw PensionsException.Refused(
                $"{path} cannot be written. {(e is DirectoryNotFoundException ? "Its folder does not exist." : e.Message)}"
            );
        }
    }

    public FileStream Stream { get; }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new WholeFile(path);
        write(file.Stream);
        file.Keep();
    }

    /// <summary>Discards what has been written.</summary>
    public Stream Restart()
    {
        Stream.SetLength(0);
        return Stream;
    }

    public void Keep()
    {
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        File.Move(partial, path, overwrite: true);
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
