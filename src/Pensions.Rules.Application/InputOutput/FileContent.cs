using Pensions.Rules.Files;

namespace Pensions.Rules.Application;

/// <summary>A small file that a service has made.</summary>
/// <param name="Name">A name for it, which holds no user's text.</param>
/// <param name="Bytes">Its content.</param>
public sealed record FileContent(string Name, ReadOnlyMemory<byte> Bytes)
{
    /// <summary>Writes it so that it appears whole or not at all, replacing any file that is there.</summary>
    public void SaveAs(string path) => WholeFile.Write(path, stream => stream.Write(Bytes.Span));
}
