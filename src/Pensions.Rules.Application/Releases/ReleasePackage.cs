namespace Pensions.Rules.Application.Releases;

/// <summary>Several releases as files, for one import to take.</summary>
/// <param name="Releases">In the order in which they are to be approved.</param>
/// <param name="Files">An index, and a folder for each release. Each name is a path, with forward slashes.</param>
/// <param name="Notes">What whoever imports it should know, such as that a release is only a draft here.</param>
public sealed record ReleasePackage(
    IReadOnlyList<PackagedRelease> Releases,
    IReadOnlyList<FileContent> Files,
    IReadOnlyList<string> Notes
)
{
    /// <summary>Writes the files into a new or empty folder. Any other is refused.</summary>
    public void SaveTo(string folder) => ExportFolder.Write(folder, Files);
}

/// <summary>One release of a <see cref="ReleasePackage"/>.</summary>
/// <param name="Id">Its id in this store.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Name">The factor set or the calculation.</param>
/// <param name="EffectiveFrom">The first date to which it applies.</param>
/// <param name="Status">How it stands in this store.</param>
/// <param name="Sha256">The digest to which its files import.</param>
/// <param name="Folder">Its folder within the package.</param>
/// <param name="NeededBy">The release that brought it along. Null for one that was asked for.</param>
public sealed record PackagedRelease(
    ReleaseId Id,
    ReleaseKind Kind,
    string Name,
    LocalDate EffectiveFrom,
    ReleaseStatus Status,
    string Sha256,
    string Folder,
    ReleaseId? NeededBy
);
