namespace Pensions.Rules.Application.Releases;

/// <summary>A release as files.</summary>
/// <param name="Id">The release's id.</param>
/// <param name="Sha256">The digest to which the files import.</param>
/// <param name="Files">They belong in one folder, with nothing else.</param>
public sealed record ReleaseFolder(ReleaseId Id, string Sha256, IReadOnlyList<FileContent> Files)
{
    /// <summary>Writes the files into a new or empty folder. Any other is refused.</summary>
    public void SaveTo(string folder)
    {
        var isInUse =
            File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any());
        if (isInUse)
        {
            throw PensionsException.Refused(
                $"{folder} is not empty, and what is in it would become part of the release. Name a new folder."
            );
        }

        Directory.CreateDirectory(folder);
        foreach (var file in Files)
        {
            file.SaveAs(Path.Combine(folder, file.Name));
        }
    }
}
