using System.IO.Compression;
using Microsoft.AspNetCore.Http.Features;
using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Releases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Server.Api;

/// <summary>The files that the API and the pages both give. No one's text goes into a file's name.</summary>
internal static class Downloads
{
    private static readonly (string Extension, string ContentType)[] Formats =
    [
        ("csv", "text/csv"),
        ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
        ("jsonl", "application/jsonl"),
    ];

    public static FileFormat FormatOf(string? extension) => SheetWriter.FormatOf("." + (extension ?? "csv"));

    /// <summary>A name for an uploaded body, by which its form is known. A workbook is known by its content.</summary>
    public static string NameFor(string? contentType) =>
        "cases."
        + (
            contentType?.Contains("json", StringComparison.OrdinalIgnoreCase) == true
                ? "jsonl"
                : Array.Find(Formats, format => format.ContentType == contentType).Extension ?? "csv"
        );

    public static IResult Template(Call call, string calculation, string? extension)
    {
        var (stream, format) = (new MemoryStream(), FormatOf(extension));
        CaseFile.WriteTemplate(stream, format, Basis.Listed(call.Now.Catalogue, calculation).Latest.Workflow.Inputs);
        stream.Position = 0;
        return File(stream, calculation.Replace('/', '-'), format);
    }

    public static IResult JobResults(Call call)
    {
        var (content, format) = call.Jobs.Results(call.Id, call.Actor);
        return File(content, "results-" + call.Id[..8], format);
    }

    public static IResult Release(Call call)
    {
        var (release, stream) = (call.Now.Require(call.Id).Release, new MemoryStream());
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in ReleaseExport.Files(release))
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return Reply.File(stream.ToArray(), "application/zip", $"release-{release.Id}.zip");
    }

    /// <summary>Written within the route's turn, since it reads the whole ledger.</summary>
    public static IResult Pack(Call call, IReadOnlyList<string> ids, RecordQuery query)
    {
        var (writer, response) = (new PackWriter(call.Workspace, ids, query), call.Http.Response);
        call.Http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        (response.ContentType, response.Headers.ContentDisposition) = (
            Formats[(int)FileFormat.JsonLines].ContentType,
            "attachment; filename=evidence.jsonl"
        );
        writer.Write(response.Body, call.Progress);
        return Reply.Empty;
    }

    private static IResult File(Stream content, string name, FileFormat format) =>
        Reply.File(content, Formats[(int)format].ContentType, $"{name}.{Formats[(int)format].Extension}");
}
