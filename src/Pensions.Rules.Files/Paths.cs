namespace Pensions.Rules.Files;

/// <summary>Places on the disk.</summary>
internal static class Paths
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <summary>Whether two paths lead to one place, once symbolic links are followed.</summary>
    public static bool AreSame(string a, string b)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return string.Equals(WithLinksFollowed(a), WithLinksFollowed(b), comparison);
    }

    /// <summary>Makes a folder that only its owner can read.</summary>
    public static void MakePrivateFolder(string path)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(path);
            }
            else
            {
                Directory.CreateDirectory(path, OwnerOnly);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw PensionsException.Fault($"The folder {path} cannot be made. {e.Message}", e);
        }
    }

    /// <summary>Any folder on the way may be a link, and so may the file.</summary>
    private static string WithLinksFollowed(string path)
    {
        var fullPath = Path.GetFullPath(path);
        var folder = Path.GetDirectoryName(fullPath);
        if (folder is null)
        {
            return fullPath;
        }

        var file = new FileInfo(Path.Combine(WithLinksFollowed(folder), Path.GetFileName(fullPath)));
        if (file.LinkTarget is null)
        {
            return file.FullName;
        }

        var target = file.ResolveLinkTarget(returnFinalTarget: true)!;
        return WithLinksFollowed(target.FullName);
    }
}
