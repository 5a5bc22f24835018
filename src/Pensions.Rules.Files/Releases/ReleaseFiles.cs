using Pensions.Rules.Definitions;
using Pensions.Rules.Examples;
using Pensions.Rules.Factors;
using Pensions.Rules.Files.Tables;
using Pensions.Rules.Releases;

namespace Pensions.Rules.Files.Releases;

/// <summary>A release as read from files, with what was wrong in them.</summary>
/// <param name="Release">Null if the files could not be read.</param>
/// <param name="File">Its <c>workflow.json</c> or <c>release.json</c>, or the files that its tables came from.</param>
internal sealed record ReadRelease(Release? Release, string File, List<Finding> Findings)
{
    /// <summary>Names the file that a finding about this workflow is in: its own, or that of its examples.</summary>
    public Finding Place(Finding finding) =>
        finding with
        {
            File =
                finding.Step?.StartsWith(Example.Place, StringComparison.Ordinal) == true
                    ? File[..^Path.GetFileName(File).Length] + ReleaseFiles.Examples
                    : File,
        };
}

/// <summary>Reads release folders: a <c>workflow.json</c> with its examples, or a <c>release.json</c> with a CSV file for each table.</summary>
/// <param name="effectiveFrom">Overrides the date in the files or in the folder's name.</param>
/// <param name="known">The table that one would replace, by set and name.</param>
internal sealed class ReleaseFiles(LocalDate? effectiveFrom = null, Func<string, string, FactorTable?>? known = null)
{
    public const string Workflow = "workflow.json",
        Examples = "examples.json",
        Manifest = "release.json";

    /// <summary>The date to assume for a workflow that states none, as when it is only being checked.</summary>
    public Func<string, LocalDate?>? AssumedDate { get; init; }

    /// <summary>Returns the releases, and the files that belong to none.</summary>
    public (List<ReadRelease> Releases, List<SourceFile> Loose) Read(IEnumerable<SourceFile> files)
    {
        var (releases, loose) = (new List<ReadRelease>(), new List<SourceFile>());
        foreach (var folder in files.DistinctBy(file => file.Path).GroupBy(file => file.Folder))
        {
            var manifest = folder.FirstOrDefault(file => file.Name == Manifest);
            var tables = folder.Where(file => file.Extension != ".json").ToList();
            var workflows = folder
                .Where(file => file.Extension == ".json" && file.Name is not (Manifest or Examples))
                .ToList();
            foreach (
                var workflow in workflows.Exists(file => file.Name == Workflow)
                    ? workflows.FindAll(file => file.Name == Workflow)
                : manifest is null ? workflows
                : []
            )
                releases.Add(
                    Guarded(workflow, findings =>
                        ReadWorkflow(workflow, folder.FirstOrDefault(file => file.Name == Examples), findings)
                    )
                );
            if (manifest is not null)
                releases.Add(Guarded(manifest, findings => ReadFactors(manifest, tables, findings)));
            else if (!workflows.Exists(file => file.Name == Workflow))
                loose.AddRange(tables);
        }

        return (releases, loose);
    }

    /// <summary>Reads a constant's value as it is typed: a number, a percentage, an amount or a date.</summary>
    public static Constant? ReadConstant(string name, string text, Action<string> refuse)
    {
        text = text.Trim();
        if (!Spelling.IsIdentifier(name))
            refuse($"{Show.Quoted(name)} cannot name a constant. Use letters and digits.");
        else if (TypedDate.ReadOrNull(text) is { } date)
            return new Constant(name, new(date));
        else if (text != "" && TypedNumber.Read(text, DecimalMark.Point, money: text[0] == '£', out var number) is null)
            return new Constant(name, new(number));
        else
            refuse($"The constant {name}: {Show.Quoted(text)} is not a number or a date.");
        return null;
    }

    private static ReadRelease Guarded(SourceFile file, Func<List<Finding>, Release?> read)
    {
        var findings = new List<Finding>();
        try
        {
            return new ReadRelease(
                read(findings),
                file.Path,
                findings.ConvertAll(finding => finding with { File = finding.File ?? file.Path })
            );
        }
        catch (PensionsException e)
        {
            return new ReadRelease(null, file.Path, [Finding.Error("unreadable", e.Message)]);
        }
    }

    private static Fields Parse(SourceFile file, List<Finding> findings) =>
        new(JsonText.Parse(file.ReadText(Limits.WorkflowBytes), file.Path), null, findings);

    private LocalDate? DateOf(Fields json, SourceFile file, LocalDate? assumed = null)
    {
        var stated = json.Date("effectiveFrom");
        var date = effectiveFrom
            ?? stated
            ?? TypedDate.ReadOrNull(Path.GetFileName(file.Folder.TrimEnd('/', '\\')))
            ?? assumed;
        if (date is null)
            json.Error(
                "no-effective-date",
                "It has no effective date. Give one, name its folder after the date, or add 'effectiveFrom'."
            );
        return date;
    }

    private Release? ReadWorkflow(SourceFile file, SourceFile? examples, List<Finding> findings)
    {
        var json = Parse(file, findings);
        if (findings.Count > 0 || DateOf(json, file, AssumedDate?.Invoke(json.Json.Text("name") ?? "")) is not { } date)
            return null;
        return Release.Of(
            new WorkflowSource(
                json.Json,
                examples is null ? null : JsonText.Parse(examples.ReadText(Limits.WorkflowBytes), examples.Path),
                date
            )
        );
    }

    private Release? ReadFactors(SourceFile manifest, List<SourceFile> files, List<Finding> findings)
    {
        var json = Parse(manifest, findings);
        var (set, date, reviewAfter) = (json.Required("set"), DateOf(json, manifest), json.Date("reviewAfter"));
        var listed = json.Members("tables")
            .ToDictionary(table => table.Name, table => json.Inner(table.Value, $"table {Show.Quoted(table.Name)}"));
        foreach (var name in listed.Keys.Except(files.Select(file => file.Stem)))
            json.Error(
                "missing-file",
                $"It lists the table {Show.Quoted(name)}, but there is no such CSV file beside it."
            );

        var issue = new FactorIssue(set, date ?? default)
        {
            Title = json.Text("title"),
            Source = json.Text("source"),
            SchemeNames = json.Texts("schemeNames"),
            Withdraws = json.Texts("withdraws"),
            Tables =
            [
                .. files
                    .Select(file =>
                        ReadTable(
                            set,
                            file,
                            listed.GetValueOrDefault(file.Stem) ?? json.Inner(JsonElement.Parse("{}")),
                            reviewAfter,
                            findings
                        )
                    )
                    .OfType<FactorTable>(),
            ],
            Constants =
            [
                .. json.Members("constants").Select(constant => ReadConstant(constant, json)).OfType<Constant>(),
            ],
        };
        json.RefuseOthers();
        return findings.Exists(finding => finding.IsError()) ? null : Release.Of(issue);
    }

    private FactorTable? ReadTable(
        string set,
        SourceFile file,
        Fields json,
        LocalDate? reviewAfter,
        List<Finding> findings
    )
    {
        var labels = new TableLabels(
            json.Text("title"),
            json.Any("series")?.ToString(),
            json.Text("reference"),
            json.Text("guidanceName"),
            json.Date("reviewAfter") ?? reviewAfter
        );
        var (key, keyName) = ((KeyKind?)json.Word("key", FactorTable.KeyKinds), json.Text("keyName"));
        json.RefuseOthers();
        if (FoundTable.AllIn(file) is not [var found])
            throw PensionsException.Refused($"{file.Path}: in a release folder, each file holds one table.");

        // An export names the key, and is taken exactly as it stands so that its digest is kept.
        var replaced = keyName is null ? known?.Invoke(set, file.Stem) : null;
        var table = new TableReader(file.Path, file.Stem, findings).Read(
            found.Rows,
            key,
            keyName ?? replaced?.KeyName,
            labels
        );
        return table is null || keyName is not null ? table : TableFit.RestoreZeros(TableFit.To(table, replaced));
    }

    private static Constant? ReadConstant(JsonProperty member, Fields manifest)
    {
        var json =
            member.Value.ValueKind == JsonValueKind.Object
                ? manifest.Inner(member.Value, $"constant {Show.Quoted(member.Name)}")
                : null;
        var constant = ReadConstant(
            member.Name,
            (json is null ? member.Value : json.Any("value")).ToString() ?? "",
            message => manifest.Error("not-a-number", message)
        );
        var (label, paragraph) = (json?.Text("label"), json?.Text("paragraph"));
        json?.RefuseOthers();
        return constant is null ? null : constant with { Label = label, Paragraph = paragraph };
    }
}
