using System.IO.Compression;
using Microsoft.AspNetCore.Http.Features;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>The files that the API and the pages both give. No one's text goes into a file's name.</summary>
internal static class Downloads
{
    public const string AnyContentType = "application/octet-stream";

    private const string ZipContentType = "application/zip";
    private const int JobIdInName = 8;

    /// <param name="extension">Without its dot. With none, CSV.</param>
    public static OutputFormat FormatOf(string? extension) =>
        extension is null ? OutputFormat.Csv : OutputFormats.OfPath("." + extension);

    public static string ContentTypeOf(OutputFormat format) =>
        format switch
        {
            OutputFormat.Csv => "text/csv",
            OutputFormat.Excel => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            _ => "application/jsonl",
        };

    public static FileContentHttpResult Template(FileContent template, OutputFormat format) =>
        TypedResults.Bytes(template.Bytes, ContentTypeOf(format), template.Name);

    public static FileStreamHttpResult JobResults(JobId id, JobFileContent results) => OfJob("results", id, results);

    public static FileStreamHttpResult FailedRows(JobId id, JobFileContent rows) => OfJob("failed", id, rows);

    public static FileStreamHttpResult Sheets(JobId id, Stream zip) =>
        TypedResults.Stream(zip, ZipContentType, $"sheets-{id.Value[..JobIdInName]}.zip");

    public static FileContentHttpResult Zipped(ReleaseFolder release) =>
        Zipped(release.Files, $"release-{release.Id}.zip");

    public static FileContentHttpResult Zipped(ReleasePackage package) => Zipped(package.Files, "releases.zip");

    public static OutputFile EvidencePack(HttpResponse response) =>
        InBody(response, "evidence", OutputFormat.JsonLines);

    public static OutputFile RecordList(HttpResponse response, OutputFormat format) =>
        InBody(response, "records", format);

    private static FileStreamHttpResult OfJob(string what, JobId id, JobFileContent file)
    {
        var name = $"{what}-{id.Value[..JobIdInName]}.{file.Format.Extension()}";
        return TypedResults.Stream(file.Content, ContentTypeOf(file.Format), name);
    }

    private static FileContentHttpResult Zipped(IReadOnlyList<FileContent> files, string name)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file.Name).Open();
                entry.Write(file.Bytes.Span);
            }
        }

        return TypedResults.Bytes(bytes.ToArray(), ZipContentType, name);
    }

    /// <summary>
    /// The answer's own body, for a file that is too large to hold. The handler writes it, within its work slot, since
    /// that may read the whole ledger.
    /// </summary>
    private static OutputFile InBody(HttpResponse response, string name, OutputFormat format)
    {
        response.HttpContext.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        response.ContentType = ContentTypeOf(format);
        response.Headers.ContentDisposition = $"attachment; filename={name}.{format.Extension()}";
        return OutputFile.To(response.Body, format);
    }
}
