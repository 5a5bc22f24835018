using Pensions.Rules.Server.Endpoints;

namespace Pensions.Rules.Server.Pages;

/// <summary>
/// A download from a page, which a person will open in Excel. Excel garbles a pound sign in a CSV file that has no
/// byte-order mark, so this adds one. The API's files have none, since programs read them.
/// </summary>
internal sealed class ForExcel(FileStreamHttpResult download) : IResult, IActionResult
{
    private static readonly byte[] Mark = Encoding.UTF8.GetPreamble();

    public static ForExcel Template(FileContent template, OutputFormat format)
    {
        var content = new MemoryStream(template.Bytes.ToArray());
        return new ForExcel(TypedResults.Stream(content, Downloads.ContentTypeOf(format), template.Name));
    }

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        if (download.ContentType != Downloads.ContentTypeOf(OutputFormat.Csv))
        {
            await download.ExecuteAsync(httpContext);
            return;
        }

        await using var content = download.FileStream;
        var start = new byte[Mark.Length];
        await content.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, httpContext.RequestAborted);
        content.Position = start.SequenceEqual(Mark) ? Mark.Length : 0;

        var response = httpContext.Response;
        response.ContentType = download.ContentType;
        response.ContentLength = Mark.Length + content.Length - content.Position;
        response.Headers.ContentDisposition = $"attachment; filename={download.FileDownloadName}";
        await response.Body.WriteAsync(Mark, httpContext.RequestAborted);
        await content.CopyToAsync(response.Body, httpContext.RequestAborted);
    }

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);
}
