namespace Pensions.Rules.Application.Releases;

/// <summary>Writes an export to a disk.</summary>
internal static class ExportFolder
{
    /// <summary>
    /// The files are written in order. An index comes first, so that an export which is cut short is refused on import.
    /// </summary>
    public static void Write(string folder, IReadOnlyList<FileContent> files)
    {
        var isInUse =
            File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any());
        if (isInUse)
        {
            throw PensionsException.Refused(
                $"{folder} is not empty, and what is in it would become part of the release. Name a new folder."
            );
        }

        foreach (var file in files)
        {
            var path = Path.Combine(folder, file.Name);
            MakeFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
            file.SaveAs(path);
        }
    }

    private static void MakeFolder(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw PensionsException.Refused($"The folder {path} cannot be made. {e.Message}");
        }
    }
}
