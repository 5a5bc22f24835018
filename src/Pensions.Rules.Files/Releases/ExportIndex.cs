using System.Text.RegularExpressions;

namespace Pensions.Rules.Files.Releases;

/// <summary>
/// The file at the top of an export of several releases. It lists them in the order in which they are to be approved,
/// with what their own folders cannot hold without changing their digests.
/// </summary>
internal static partial class ExportIndex
{
    public const string FileName = "exported-releases.json";

    public static ExportedFile Write(IEnumerable<ExportEntry> entries)
    {
        var text = JsonText.Indented(json =>
        {
            json.WriteStartObject();
            json.WriteStartArray("releases");
            foreach (var entry in entries)
            {
                WriteEntry(json, entry);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        });
        return new ExportedFile(FileName, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Puts the releases that an index lists first, in its order, each with its entry.</summary>
    /// <param name="releases">All that were read. Each that is listed must be there, and unchanged.</param>
    public static List<ReadRelease> Apply(SourceFile index, List<ReadRelease> releases)
    {
        var byFolder = releases.ToLookup(read => WithForwardSlashes(read.Folder));
        var listed = new List<ReadRelease>();
        var taken = new HashSet<ReadRelease>();
        foreach (var entry in Read(index))
        {
            var inFolder = byFolder[WithForwardSlashes($"{index.Folder}{entry.Folder}/")];
            var read = inFolder.FirstOrDefault() ?? throw Missing(index, entry);
            RequireDigest(read, entry);
            taken.Add(read);
            listed.Add(read with { Exported = entry });
        }

        return [.. listed, .. releases.Where(read => !taken.Contains(read))];
    }

    /// <summary>
    /// Refuses a release that lies in an export but is not of it, and warns of an export that has lost its index.
    /// </summary>
    public static void CheckUnlisted(List<SourceFile> indexes, List<ReadRelease> releases)
    {
        var unlisted = releases.FindAll(read => read.Exported is null);
        foreach (var index in indexes)
        {
            if (unlisted.Find(read => read.Folder.StartsWith(index.Folder, StringComparison.Ordinal)) is { } stray)
            {
                throw PensionsException.Refused(
                    $"{stray.File} is in an export, but {FileName} does not list it, so nothing was imported. "
                        + "Move it out of the export. If it is meant, import it on its own."
                );
            }
        }

        // One folder alone may well have been taken out of its export on purpose.
        if (unlisted.FindAll(read => ExportedFolder().IsMatch(WithForwardSlashes(read.Folder))) is [_, .., var last])
        {
            last.Findings.Add(IndexIsMissing());
        }
    }

    [GeneratedRegex("(^|/)[0-9]{3,}-[0-9a-f]{12}(-[0-9]+)?/$")]
    private static partial Regex ExportedFolder();

    private static Finding IndexIsMissing() =>
        Finding.Warning(
            "export-index-missing",
            $"These folders look like an export, but {FileName} is not with them. "
                + "So their digests were not checked, and their order and their first sources are not known."
        );

    private static void WriteEntry(Utf8JsonWriter json, ExportEntry entry)
    {
        json.WriteStartObject();
        json.WriteString("folder", entry.Folder);
        json.WriteString("sha256", entry.Sha256);
        json.WriteIfAny("files", entry.FirstFiles);
        json.WriteIfTrue("dependency", entry.IsDependency);
        json.WriteEndObject();
    }

    private static List<ExportEntry> Read(SourceFile index)
    {
        var findings = new List<Finding>();
        var json = new Fields(JsonText.Parse(index.ReadText(Limits.WorkflowBytes), index.Path), place: null, findings);
        var entries = json.List("releases").Select(item => ReadEntry(json.Inner(item))).ToList();
        json.RefuseOthers();
        return findings is [var first, ..] ? throw PensionsException.Refused($"{index.Path}: {first}") : entries;
    }

    private static ExportEntry ReadEntry(Fields json)
    {
        var entry = new ExportEntry(json.Required("folder"), json.Required("sha256"))
        {
            FirstFiles = json.Text("files"),
            IsDependency = json.Flag("dependency"),
        };
        json.RefuseOthers();
        return entry;
    }

    private static void RequireDigest(ReadRelease read, ExportEntry entry)
    {
        // One that cannot be read has errors of its own, which say more.
        if (read.Release is { } release && release.Header.Sha256 != entry.Sha256)
        {
            throw PensionsException.Refused(
                $"{read.Folder} has changed since it was exported, so nothing was imported. "
                    + "Export it again. If the change is meant, import that folder on its own."
            );
        }
    }

    private static PensionsException Missing(SourceFile index, ExportEntry entry) =>
        PensionsException.Refused(
            $"{index.Path} lists the folder {Show.Quoted(entry.Folder)}, but no release is there. "
                + "Give the whole export, as its folder or as a zip archive."
        );

    private static string WithForwardSlashes(string path) => path.Replace('\\', '/');
}
