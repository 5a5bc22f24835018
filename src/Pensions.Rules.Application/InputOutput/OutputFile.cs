namespace Pensions.Rules.Application;

/// <summary>Where a service writes a file that may be too large to hold in memory.</summary>
public sealed class OutputFile
{
    private readonly string? path;
    private readonly OutputFormat? format;
    private readonly Func<IFileWriter> begin;

    internal OutputFile(string? path, OutputFormat? format, Func<IFileWriter> begin)
    {
        this.path = path;
        this.format = format;
        this.begin = begin;
    }

    internal OutputFormat Format => format ?? OutputFormats.OfPath(path!);

    /// <summary>
    /// A file on a disk, which appears whole or not at all. Its ending gives its format. It is refused if it is the
    /// store, or a file that is being read.
    /// </summary>
    public static OutputFile At(string path) => new(path, null, () => new DiskWriter(path));

    /// <summary>
    /// An empty stream, which is written synchronously and left open. For a batch whose results hold lists, it must be
    /// able to seek, because the columns may have to be laid out again.
    /// </summary>
    public static OutputFile To(Stream stream, OutputFormat format) =>
        new(null, format, () => new OpenStreamWriter(stream));

    internal void RefuseIfInUse(Workspace workspace, InputFile? beingRead = null)
    {
        if (path is null)
        {
            return;
        }

        workspace.RefuseIfStore(path);
        if (beingRead is { IsOnDisk: true } && Files.Paths.AreSame(beingRead.Path, path))
        {
            throw PensionsException.Refused($"{path} is the file being read. Name another file to write.");
        }
    }

    internal void RefuseIfSameAs(OutputFile other)
    {
        if (path is not null && other.path is not null && Files.Paths.AreSame(path, other.path))
        {
            throw PensionsException.Refused($"{path} is named for two different files. Give each its own name.");
        }
    }

    internal void RequireEnding(string ending)
    {
        if (path?.EndsWith(ending, StringComparison.OrdinalIgnoreCase) == false)
        {
            throw PensionsException.Refused($"{path}: the name must end in {ending}.");
        }
    }

    internal IFileWriter Begin() => begin();
}
