namespace Pensions.Rules.Files.Releases;

/// <summary>What an export says of one release, beside that release's own files.</summary>
/// <param name="Folder">The name of its folder, which is beside the index.</param>
/// <param name="Sha256">The digest to which that folder must import.</param>
internal sealed record ExportEntry(string Folder, string Sha256)
{
    /// <summary>The files from which it was first imported. A bundled release has none.</summary>
    public string? FirstFiles { get; init; }

    /// <summary>Whether it came only because another needs it.</summary>
    public bool IsDependency { get; init; }
}
