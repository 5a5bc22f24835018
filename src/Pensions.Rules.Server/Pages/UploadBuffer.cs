namespace Pensions.Rules.Server.Pages;

/// <summary>
/// Holds a form's files while its request lasts. The framework would put each in a named temporary file, which a
/// killed process leaves behind where no erasure can find it. Given a body that can seek, it makes none.
/// </summary>
internal static class UploadBuffer
{
    public static async Task ReceiveAsync(HttpContext http)
    {
        var file = CreateUnnamed();
        http.Response.RegisterForDisposeAsync(file);
        await http.Request.Body.CopyToAsync(file, http.RequestAborted);
        file.Position = 0;
        http.Request.Body = file;
    }

    private static FileStream CreateUnnamed()
    {
        // Windows deletes such a file however its process ends. Elsewhere, an open file can do without its name.
        var path = Path.GetTempFileName();
        var options = new FileStreamOptions
        {
            Access = FileAccess.ReadWrite,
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
