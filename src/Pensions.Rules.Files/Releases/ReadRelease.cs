using Pensions.Rules.Releases;

namespace Pensions.Rules.Files.Releases;

/// <summary>A release as read from files, with what was wrong in them.</summary>
/// <param name="Release">Null if the files could not be read.</param>
/// <param name="File">Its <c>workflow.json</c> or <c>release.json</c>, or the files that its tables came from.</param>
internal sealed record ReadRelease(Release? Release, string File, List<Finding> Findings)
{
    /// <summary>Set if it is one of the releases of an export.</summary>
    public ExportEntry? Exported { get; init; }

    /// <summary>The files to record as its source. An export passes on those of the first import.</summary>
    public string? FirstFiles => Exported is null ? File : Exported.FirstFiles;

    /// <summary>With its final slash.</summary>
    public string Folder => File[..(File.AsSpan().LastIndexOfAny('/', '\\') + 1)];

    /// <summary>Names the file that a finding about this workflow is in: its own, or that of its examples.</summary>
    public Finding Place(Finding finding) => finding with { File = finding.IsInExamples ? ExamplesFile() : File };

    private string ExamplesFile() => Folder + ReleaseFiles.Examples;
}
