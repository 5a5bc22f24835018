using Pensions.Rules.Factors;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Releases;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Releases;

/// <summary>A release as the files of a folder that imports to the same digest.</summary>
internal static class ReleaseExport
{
    /// <summary>The manifest or the workflow comes first.</summary>
    public static IEnumerable<ExportedFile> Files(Release release) =>
        release.IsWorkflow ? WorkflowFiles(release) : FactorFiles(release.Issue);

    private static List<ExportedFile> WorkflowFiles(Release release)
    {
        List<ExportedFile> files = [new(ReleaseFiles.Workflow, Json(json => WriteWorkflow(json, release)))];
        if (release.Source.Examples is { } examples)
        {
            files.Add(new ExportedFile(ReleaseFiles.Examples, Json(examples.WriteTo)));
        }

        return files;
    }

    private static List<ExportedFile> FactorFiles(FactorIssue issue)
    {
        var manifest = new ExportedFile(ReleaseFiles.Manifest, Json(json => WriteManifest(json, issue)));
        var tables = issue.Tables.Select(table => new ExportedFile(table.Name + ".csv", Csv(table)));
        return [manifest, .. tables];
    }

    /// <summary>The date is written in the file, so that the folder may have any name.</summary>
    private static void WriteWorkflow(Utf8JsonWriter json, Release release)
    {
        json.WriteStartObject();
        json.WriteString("effectiveFrom", release.EffectiveFrom.Iso());
        foreach (var field in release.Source.Json.EnumerateObject())
        {
            field.WriteTo(json);
        }

        json.WriteEndObject();
    }

    private static byte[] Json(Action<Utf8JsonWriter> write) => Encoding.UTF8.GetBytes(JsonText.Indented(write));

    private static byte[] Csv(FactorTable table)
    {
        using var stream = new MemoryStream();
        var writer = SheetWriter.Create(stream, FileFormat.Csv, table.Columns.Prepend(table.KeyName));
        foreach (var row in table.Rows)
        {
            writer.Write(row.Key);
            foreach (var cell in row.Cells)
            {
                writer.Write(cell, DataType.Number);
            }

            writer.EndRow();
        }

        writer.Finish();
        return stream.ToArray();
    }

    private static void WriteManifest(Utf8JsonWriter json, FactorIssue issue)
    {
        json.WriteStartObject();
        json.WriteString("set", issue.Set);
        json.WriteString("effectiveFrom", issue.EffectiveFrom.Iso());
        json.WriteIfAny("title", issue.Title);
        json.WriteIfAny("source", issue.Source);
        json.WriteIfTrue("unconfirmed", issue.IsUnconfirmed);
        json.WriteTexts("schemeNames", issue.SchemeNames);
        json.WriteStartObject("tables");
        foreach (var table in issue.Tables)
        {
            json.WriteStartObject(table.Name);
            FactorIssue.WriteLabels(json, table);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteStartObject("constants");
        foreach (var constant in issue.Constants)
        {
            json.WriteStartObject(constant.Name);
            FactorIssue.WriteFields(json, constant);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteTexts("withdraws", issue.Withdraws);
        json.WriteEndObject();
    }
}
