namespace Pensions.Rules.Files.Releases;

/// <summary>What some files turned out to hold.</summary>
/// <param name="Loose">Files of tables that belong to no release folder.</param>
internal readonly record struct FoundReleases(List<ReadRelease> Releases, List<SourceFile> Loose);
