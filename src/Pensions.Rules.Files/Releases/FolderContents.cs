namespace Pensions.Rules.Files.Releases;

/// <summary>The files of one folder, sorted by the part that each plays in a release.</summary>
internal sealed class FolderContents(List<SourceFile> files)
{
    public SourceFile? Manifest => Named(ReleaseFiles.Manifest);

    public SourceFile? Examples => Named(ReleaseFiles.Examples);

    /// <summary>The list of an export's releases, which are in the folders below this one.</summary>
    public SourceFile? Index => Named(ExportIndex.FileName);

    /// <summary>Every file that is not JSON. Without a manifest, they belong to no release.</summary>
    public List<SourceFile> Tables => files.FindAll(file => file.Extension != ".json");

    /// <summary>Its <c>workflow.json</c>. In a folder that is not a release, a workflow may have any name.</summary>
    public List<SourceFile> Workflows
    {
        get
        {
            if (IsRelease)
            {
                return files.FindAll(file => file.Name == ReleaseFiles.Workflow);
            }

            return Json.FindAll(file => file != Examples && file != Index);
        }
    }

    /// <summary>The JSON files that play no part.</summary>
    public IEnumerable<Unused> Unused
    {
        get
        {
            var workflows = Workflows;
            var examples = workflows.Count > 0 ? Examples : null;
            var spare = Json.Except(workflows).Where(file => file != Manifest && file != Index && file != examples);
            return spare.Select(file => new Unused(file.Path, WhyUnused(file)) { IsDoubtful = true });
        }
    }

    private bool IsRelease => Manifest is not null || Named(ReleaseFiles.Workflow) is not null;

    private List<SourceFile> Json => files.FindAll(file => file.Extension == ".json");

    private string WhyUnused(SourceFile file) =>
        file == Examples
            ? "Examples need their workflow beside them."
            : $"The JSON files of a release folder are named {ReleaseFiles.Workflow}, {ReleaseFiles.Examples} "
                + $"and {ReleaseFiles.Manifest}.";

    private SourceFile? Named(string name) => files.Find(file => file.Name == name);
}
