using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Releases;

/// <summary>A release that has been read, against one state of the store.</summary>
internal sealed class ImportCandidate(ReadRelease read, Knowledge now, Release? existing)
{
    /// <summary>The release as its files gave it.</summary>
    public ReadRelease Read => read;

    /// <summary>The same, with an id that is free in this store.</summary>
    public Release Draft { get; } = now.WithFreeId(read.Release!);

    /// <summary>The release that has this content already, so that there is nothing to store.</summary>
    public Release? Existing => existing;

    /// <summary>Set where the existing release is not what governs, so that "unchanged" would mislead.</summary>
    public Unused? Unused { get; init; }

    /// <summary>The ids of the drafts of its export that it replaces, and so must be approved after.</summary>
    public IReadOnlyList<string> Follows { get; init; } = [];

    /// <summary>What cannot be seen in the release itself, and so is stored with it.</summary>
    public List<Finding> FileFindings { get; } = [.. read.Findings];

    public List<Finding> CheckFindings { get; } = [];

    /// <summary>An export has many releases, so each of its findings says which it is about.</summary>
    public IEnumerable<Finding> CheckFindingsInTheirFiles() =>
        Draft.IsWorkflow || read.Exported is not null ? CheckFindings.Select(read.Place) : CheckFindings;
}
