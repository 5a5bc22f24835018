namespace Pensions.Rules.Application.Releases;

/// <summary>A release as files.</summary>
/// <param name="Id">The release's id.</param>
/// <param name="Sha256">The digest to which the files import.</param>
/// <param name="Files">They belong in one folder, with nothing else.</param>
public sealed record ReleaseFolder(ReleaseId Id, string Sha256, IReadOnlyList<FileContent> Files)
{
    /// <summary>Writes the files into a new or empty folder. Any other is refused.</summary>
    public void SaveTo(string folder) => ExportFolder.Write(folder, Files);
}
