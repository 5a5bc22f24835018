namespace Pensions.Rules.Files.Releases;

/// <summary>The files of one folder, sorted by the part that each plays in a release.</summary>
internal sealed class FolderContents(List<SourceFile> files)
{
    public SourceFile? Manifest => Named(ReleaseFiles.Manifest);

    public SourceFile? Examples => Named(ReleaseFiles.Examples);

    /// <summary>Every file that is not JSON.</summary>
    public List<SourceFile> Tables => files.FindAll(file => file.Extension != ".json");

    /// <summary>Whether it has a manifest or a <c>workflow.json</c>. If not, its tables belong to no release.</summary>
    public bool IsRelease => Manifest is not null || Named(ReleaseFiles.Workflow) is not null;

    /// <summary>Its <c>workflow.json</c>. In a folder that is not a release, a workflow may have any name.</summary>
    public List<SourceFile> Workflows
    {
        get
        {
            if (IsRelease)
            {
                return files.FindAll(file => file.Name == ReleaseFiles.Workflow);
            }

            return files.FindAll(file => file.Extension == ".json" && file.Name != ReleaseFiles.Examples);
        }
    }

    private SourceFile? Named(string name) => files.Find(file => file.Name == name);
}
