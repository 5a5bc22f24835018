namespace Pensions.Rules.Application.Releases;

/// <summary>What tables a file holds.</summary>
/// <param name="Tables">In the order in which they stand.</param>
public sealed record Inspection(IReadOnlyList<InspectedTable> Tables)
{
    /// <summary>The sheets that were not taken for tables. Null if there are none.</summary>
    public IReadOnlyList<LeftOut>? LeftOut { get; init; }
}

/// <summary>One table in a file. All but its name come from the labels above it, where it has them.</summary>
/// <param name="Sheet">Null in a CSV file.</param>
/// <param name="Name">Its name, or else its sheet's or its file's.</param>
/// <param name="Series">GAD's series number.</param>
/// <param name="Reference">GAD's table reference.</param>
/// <param name="Title">Its name in words.</param>
/// <param name="Scheme">The scheme that the workbook is for.</param>
/// <param name="Status">Such as "Issued" or "Withdrawn".</param>
/// <param name="Issued">When GAD issued it.</param>
/// <param name="Readable">Whether it could be imported.</param>
/// <param name="Reason">Why it cannot be read.</param>
/// <param name="Findings">All that the checks find in it alone.</param>
public sealed record InspectedTable(
    string? Sheet,
    string Name,
    string? Series,
    string? Reference,
    string? Title,
    string? Scheme,
    string? Status,
    string? Issued,
    bool Readable,
    string? Reason,
    IReadOnlyList<Finding> Findings
)
{
    /// <summary>The names of each row's cells, if it can be read.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>Its figures, if it can be read.</summary>
    public IReadOnlyList<FactorRow>? Rows { get; init; }
}
