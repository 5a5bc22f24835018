using Pensions.Rules.Files;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Failed;

namespace Pensions.Rules.Application.Batches;

/// <summary>Gathers the rows of a batch's invalid cases as they go by.</summary>
internal sealed class FailedRows : IDisposable
{
    private readonly FileStream gathered = UnnamedFile.Create();
    private int lastLine;

    public FailedRows(SourceLayout layout) => FailedCases.Start(gathered, layout);

    public bool IsEmpty => lastLine == 0;

    /// <summary>A row is taken once, however many scenarios it fails in, and however often its case goes by.</summary>
    public void Add(Chunk chunk)
    {
        foreach (var worked in chunk.Cases)
        {
            if (worked.Source is { } source && worked.Line > lastLine)
            {
                lastLine = worked.Line;
                var message = worked.InOneMessage(worked.Notices);
                FailedCases.Add(gathered, new FailedCase(worked.LineToSee, worked.Reference, message, source.Copy()));
            }
        }
    }

    /// <summary>As a file for a person to correct.</summary>
    public void WriteTo(IFileWriter file, OutputFormat format) =>
        FailedRowsFile.Write(file.Start(), format.ToFileFormat(), gathered);

    /// <summary>As a job keeps them.</summary>
    public void StoreIn(IFileWriter file)
    {
        gathered.Position = 0;
        gathered.CopyTo(file.Start());
        file.Keep();
    }

    public void Dispose() => gathered.Dispose();
}
