namespace Pensions.Rules.Files;

internal static class Paths
{
    /// <summary>Whether two paths lead to one place, once symbolic links are followed.</summary>
    public static bool AreSame(string a, string b) =>
        string.Equals(
            Real(a),
            Real(b),
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );

    /// <summary>Makes a folder that only its owner can read.</summary>
    public static void MakePrivateFolder(string path)
    {
        try
        {
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(path)
                : Directory.CreateDirectory(
                    path,
                    UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
                );
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw PensionsException.Fault($"The folder {path} cannot be made. {e.Message}", e);
        }
    }

    private static string Real(string path)
    {
        path = Path.GetFullPath(path);
        if (Path.GetDirectoryName(path) is not { } folder)
            return path;
        var file = new FileInfo(Path.Combine(Real(folder), Path.GetFileName(path)));
        return file.LinkTarget is null
            ? file.FullName
            : Real(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
