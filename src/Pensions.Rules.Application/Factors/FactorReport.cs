using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Factors;

/// <summary>A cell, a constant, or some rows of a table. With neither a value nor rows, the notices say why.</summary>
/// <param name="Set">The factor set.</param>
/// <param name="Table">The table, or the constant.</param>
/// <param name="On">The effective date.</param>
/// <param name="KnownAt">The time of the last change that this answer knew of.</param>
public sealed record FactorReport(string Set, string Table, LocalDate On, Instant? KnownAt)
{
    /// <summary>The table's title, or the constant's label.</summary>
    public string? Title { get; init; }

    /// <summary>For one cell, its row's key.</summary>
    public string? Row { get; init; }

    /// <summary>For one cell, its column.</summary>
    public string? Column { get; init; }

    /// <summary>The one cell, or the constant.</summary>
    public ResultValue? Value { get; init; }

    /// <summary>For rows, what their keys are, such as "Age".</summary>
    public string? KeyName { get; init; }

    /// <summary>For rows, the names of their cells.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The rows, where more than one cell was asked for.</summary>
    public IReadOnlyList<FactorRow>? Rows { get; init; }

    /// <summary>The release that supplies it.</summary>
    public ReleaseUsed? Release { get; init; }

    /// <summary>Where that release's figures came from.</summary>
    public string? Source { get; init; }

    /// <summary>The date from which the table may be out of date.</summary>
    public LocalDate? ReviewAfter { get; init; }

    /// <summary>What the reader must know, or why there is no factor.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>The store that gave it.</summary>
    public StoreIdentity? Store { get; init; }

    /// <summary>For a constant, its value in its own unit, such as 4.5% or £30,000.00.</summary>
    [JsonIgnore]
    public string? ConstantWords { get; init; }

    /// <summary>Whether there is a value or there are rows.</summary>
    [JsonIgnore]
    public bool IsFound => Value is not null || Rows is not null;

    /// <summary>The whole table, for drawing. Null for a constant, and where a request names a row.</summary>
    [JsonIgnore]
    public FactorGrid? Grid { get; init; }
}

/// <summary>One row of a table.</summary>
/// <param name="Key">Its key, such as an age.</param>
/// <param name="Cells">Null where the table is blank.</param>
public sealed record FactorRow(string Key, IReadOnlyList<ResultValue?> Cells);
