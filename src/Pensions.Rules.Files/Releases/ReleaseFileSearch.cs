namespace Pensions.Rules.Files.Releases;

/// <summary>Finds the files on a disk that could be part of a release.</summary>
internal static class ReleaseFileSearch
{
    private const int MostDepth = 8;

    /// <summary>How a file's folder is spelt when the current folder is searched.</summary>
    private static readonly string CurrentFolder = "." + Path.DirectorySeparatorChar;
    private static readonly string[] Extensions = [".json", ".csv", ".tsv", ".xlsx", ".xlsm"];

    /// <summary>These are found only to be refused, since a table that was passed over would not be missed.</summary>
    private static readonly string[] OtherSpreadsheets = [".xls", ".xlsb", ".ods", ".numbers"];

    /// <summary>In order of their paths, without hidden files.</summary>
    public static IEnumerable<SourceFile> Below(string folder)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = MostDepth };
        var paths = Directory.EnumerateFiles(folder, "*", options).Order(StringComparer.Ordinal);
        return paths.Select(SourceFile.At).Where(file => CouldBePart(file) && !IsLockFile(file));
    }

    /// <summary>
    /// A manifest brings the files beside it, and a workflow its examples. Any other file comes alone.
    /// </summary>
    public static IEnumerable<SourceFile> WithCompanions(SourceFile file)
    {
        if (file.Name == ReleaseFiles.Manifest)
        {
            var folder = file.Folder == "" ? CurrentFolder : file.Folder;
            return Below(folder).Where(other => other.Folder == folder);
        }

        var isWorkflow = file.Extension == ".json" && file.Name != ReleaseFiles.Examples;
        var examples = file.Folder + ReleaseFiles.Examples;
        return isWorkflow && File.Exists(examples) ? [file, SourceFile.At(examples)] : [file];
    }

    private static bool CouldBePart(SourceFile file) =>
        Extensions.Contains(file.Extension) || OtherSpreadsheets.Contains(file.Extension);

    /// <summary>Excel keeps one beside each workbook that is open.</summary>
    private static bool IsLockFile(SourceFile file) => file.Name.StartsWith('~');
}
