namespace Pensions.Rules.Files;

/// <summary>
/// A temporary file that even a killed process does not leave behind, where no erasure would find it.
/// </summary>
internal static class UnnamedFile
{
    private const int BufferSize = 65536;

    public static FileStream Create()
    {
        // Windows deletes such a file however its process ends. Elsewhere, an open file can do without its name.
        var path = Path.GetTempFileName();
        var options = new FileStreamOptions
        {
            Access = FileAccess.ReadWrite,
            BufferSize = BufferSize,
            Options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None,
        };
        var file = new FileStream(path, options);
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        return file;
    }
}
