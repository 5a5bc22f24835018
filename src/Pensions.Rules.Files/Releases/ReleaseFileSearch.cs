namespace Pensions.Rules.Files.Releases;

/// <summary>Finds the files on a disk that could be part of a release, and notes those that it passes over.</summary>
internal static class ReleaseFileSearch
{
    private const int MostDepth = 8;

    /// <summary>How a file's folder is spelt when the current folder is searched.</summary>
    private static readonly string CurrentFolder = "." + Path.DirectorySeparatorChar;
    private static readonly string[] Extensions = [".json", ".csv", ".tsv", ".xlsx", ".xlsm"];

    /// <summary>These are found only to be refused, since a table that was passed over would not be missed.</summary>
    private static readonly string[] OtherSpreadsheets = [".xls", ".xlsb", ".ods", ".numbers"];

    /// <summary>In order of their paths, without hidden files.</summary>
    public static List<SourceFile> Below(string folder) => Sift(folder, FilesIn(folder, MostDepth), TooDeepIn(folder));

    /// <summary>
    /// A manifest brings the files beside it, a workflow its examples, and an export's index its releases. Any other
    /// file comes alone.
    /// </summary>
    public static List<SourceFile> WithCompanions(SourceFile file)
    {
        var folder = file.Folder == "" ? CurrentFolder : file.Folder;
        if (file.Name == ReleaseFiles.Manifest)
        {
            return Sift(folder, FilesIn(folder, depth: 0), unsearched: []);
        }

        if (file.Name == ExportIndex.FileName)
        {
            return Below(folder);
        }

        var isWorkflow = file.Extension == ".json" && file.Name != ReleaseFiles.Examples;
        var examples = file.Folder + ReleaseFiles.Examples;
        return isWorkflow && File.Exists(examples) ? [file, SourceFile.At(examples)] : [file];
    }

    /// <summary>Keeps the files that could be part of a release. Each carries the list of the others.</summary>
    /// <param name="place">The folder or the archive that they were found in.</param>
    public static List<SourceFile> Sift(string place, List<SourceFile> files, List<Unused> unsearched)
    {
        var visible = files.FindAll(file => !IsLockFile(file));
        var parts = visible.FindAll(CouldBePart);
        var others = visible.Where(file => !CouldBePart(file)).Select(PassedOver);
        List<Unused> passedOver = [.. others, .. unsearched];
        if (parts.Count == 0 && passedOver is [var first, ..])
        {
            throw PensionsException.Refused(
                $"{place} holds nothing that could be part of a release. {first.File}: {first.Reason}"
            );
        }

        return parts.ConvertAll(file => file with { PassedOver = passedOver });
    }

    private static List<SourceFile> FilesIn(string folder, int depth)
    {
        var paths = Listed(folder, () => Directory.EnumerateFiles(folder, "*", OptionsFor(depth)));
        return paths.ConvertAll(SourceFile.At);
    }

    private static List<Unused> TooDeepIn(string folder)
    {
        var paths = Listed(folder, () => Directory.EnumerateDirectories(folder, "*", OptionsFor(MostDepth)));
        var tooDeep = paths.FindAll(path => DepthOf(path) > MostDepth);
        return tooDeep.ConvertAll(path => new Unused(path, $"Folders are searched at most {MostDepth} deep."));

        int DepthOf(string path) => Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar).Length;
    }

    private static EnumerationOptions OptionsFor(int depth) =>
        new()
        {
            RecurseSubdirectories = depth > 0,
            MaxRecursionDepth = depth,
            IgnoreInaccessible = false,
        };

    private static List<string> Listed(string folder, Func<IEnumerable<string>> list)
    {
        try
        {
            return [.. list().Order(StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw PensionsException.Refused($"{folder} cannot be searched. {e.Message}");
        }
    }

    private static Unused PassedOver(SourceFile file)
    {
        var reason = IsTemporary(file)
            ? "A name that starts with ~ is that of a temporary file."
            : $"In a folder, only {Show.All(Extensions)} files are read.";
        return new Unused(file.Path, reason);
    }

    private static bool CouldBePart(SourceFile file)
    {
        var isOfKnownKind = Extensions.Contains(file.Extension) || OtherSpreadsheets.Contains(file.Extension);
        return isOfKnownKind && !IsTemporary(file);
    }

    private static bool IsTemporary(SourceFile file) => file.Name.StartsWith('~');

    /// <summary>Excel keeps one beside each workbook that is open.</summary>
    private static bool IsLockFile(SourceFile file) => file.Name.StartsWith("~$", StringComparison.Ordinal);
}
