namespace Pensions.Rules.Application.Releases;

/// <summary>A manager's files, held while they choose what to take from them.</summary>
/// <param name="Id">The upload's id.</param>
/// <param name="Set">The factor set. Null where the files are all of release folders, which name their own.</param>
/// <param name="Files">The files' names.</param>
public sealed record Upload(JobId Id, string? Set, IReadOnlyList<string> Files)
{
    /// <summary>The tables in the files. A release folder has none to choose from.</summary>
    public IReadOnlyList<UploadedTable> Found { get; init; } = [];

    /// <summary>The set's tables, for each of which one of <see cref="Found"/> may be chosen.</summary>
    public IReadOnlyList<WantedTable> Wanted { get; init; } = [];

    /// <summary>The set's constants, with their latest values.</summary>
    public IReadOnlyList<SetConstant> Constants { get; init; } = [];

    /// <summary>The workbook's scheme, where that is not known as the set's. Nothing is suggested then.</summary>
    public string? OtherScheme { get; init; }

    /// <summary>The files and sheets that are neither part of a release folder nor tables to choose from.</summary>
    public IReadOnlyList<LeftOut> LeftOut { get; init; } = [];

    /// <summary>Whether it is an export of several releases, which keep their own dates and marks.</summary>
    public bool IsExport { get; init; }

    /// <summary>The drafts that have been saved from it. Once there are any, no others can be.</summary>
    public IReadOnlyList<ReleaseId> Saved { get; init; } = [];
}

/// <summary>A table that was found in an upload.</summary>
/// <param name="Place">Its sheet, or else its file's name.</param>
/// <param name="Reference">GAD's table reference.</param>
/// <param name="GadName">Its name in GAD's workbook, if it is from one.</param>
/// <param name="Title">Its name in words.</param>
/// <param name="IsWithdrawn">Whether the workbook says that it is withdrawn.</param>
public sealed record UploadedTable(string Place, string? Reference, string? GadName, string? Title, bool IsWithdrawn)
{
    /// <summary>
    /// What its file, sheet or title calls it, where that could name a table. GAD's tables have none.
    /// </summary>
    public string? SuggestedName { get; init; }

    /// <summary>The file that holds it.</summary>
    public string? File { get; init; }
}

/// <summary>A table that a set has, or that a calculation is waiting for.</summary>
/// <param name="Name">Its name in the set.</param>
/// <param name="Suggested">The index of the found table that its labels point to, for a person to confirm.</param>
public sealed record WantedTable(string Name, int? Suggested)
{
    /// <summary>Where its labels point to more than one found table, their indexes. None is suggested then.</summary>
    public IReadOnlyList<int> Rivals { get; init; } = [];
}

/// <summary>What to take from an upload.</summary>
public sealed record UploadChoices
{
    /// <inheritdoc cref="ImportRequest.EffectiveFrom"/>
    public LocalDate? EffectiveFrom { get; init; }

    /// <summary>The tables to supply.</summary>
    public IReadOnlyList<ChosenTable> Tables { get; init; } = [];

    /// <inheritdoc cref="ImportRequest.Constants"/>
    public IReadOnlyList<ConstantValue> Constants { get; init; } = [];

    /// <inheritdoc cref="ImportRequest.Withdraws"/>
    public IReadOnlyList<string> Withdraws { get; init; } = [];

    /// <inheritdoc cref="ImportRequest.Source"/>
    public string? Source { get; init; }

    /// <inheritdoc cref="ImportRequest.ReviewAfter"/>
    public LocalDate? ReviewAfter { get; init; }

    /// <inheritdoc cref="ImportRequest.StoredValues"/>
    public bool StoredValues { get; init; }

    /// <inheritdoc cref="ImportRequest.Unconfirmed"/>
    public bool Unconfirmed { get; init; }

    /// <inheritdoc cref="ImportRequest.RememberScheme"/>
    public bool RememberScheme { get; init; }
}

/// <summary>A table that a person has matched to its name.</summary>
/// <param name="Name">Its name in the set, which may be a new one.</param>
/// <param name="Index">Its place in <see cref="Upload.Found"/>, from 0.</param>
public sealed record ChosenTable(string Name, int Index);
