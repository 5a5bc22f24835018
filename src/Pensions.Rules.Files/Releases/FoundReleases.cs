namespace Pensions.Rules.Files.Releases;

/// <summary>What some files turned out to hold. Every file is in a release, loose or unused.</summary>
internal sealed class FoundReleases
{
    /// <summary>Those of an export are in the order in which they are to be approved.</summary>
    public List<ReadRelease> Releases { get; set; } = [];

    /// <summary>Files of tables that belong to no release folder.</summary>
    public List<SourceFile> Loose { get; } = [];

    public List<Unused> Unused { get; } = [];
}
