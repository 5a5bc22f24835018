using Pensions.Rules.Files;

namespace Pensions.Rules.Application;

/// <summary>
/// A file that is being written. If it is disposed before it is kept, it is discarded where it can be.
/// </summary>
internal interface IFileWriter : IDisposable
{
    /// <summary>Gives an empty stream, discarding anything written so far.</summary>
    Stream Start();

    void Keep();
}

internal sealed class DiskWriter(string path) : IFileWriter
{
    private readonly WholeFile file = new(path);

    public Stream Start() => file.Restart();

    public void Keep() => file.Keep();

    public void Dispose() => file.Dispose();
}

internal sealed class OpenStreamWriter(Stream stream) : IFileWriter
{
    private bool hasStarted;

    public Stream Start()
    {
        if (hasStarted)
        {
            Rewind();
        }

        hasStarted = true;
        return stream;
    }

    public void Keep() => stream.Flush();

    public void Dispose() { }

    private void Rewind()
    {
        if (!stream.CanSeek)
        {
            throw PensionsException.Refused(
                "The cases are recorded, but their results need more columns than were written, "
                    + "and the stream cannot seek. Run the batch again into a file, which records nothing twice."
            );
        }

        stream.SetLength(0);
    }
}
