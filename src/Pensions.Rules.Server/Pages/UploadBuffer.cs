using Pensions.Rules.Files;

namespace Pensions.Rules.Server.Pages;

/// <summary>
/// Holds a form's files while its request lasts. The framework would put each in a named temporary file, which a
/// killed process leaves behind where no erasure can find it. Given a body that can seek, it makes none.
/// </summary>
internal static class UploadBuffer
{
    public static async Task ReceiveAsync(HttpContext http)
    {
        var file = UnnamedFile.Create();
        http.Response.RegisterForDisposeAsync(file);
        await http.Request.Body.CopyToAsync(file, http.RequestAborted);
        file.Position = 0;
        http.Request.Body = file;
    }
}
