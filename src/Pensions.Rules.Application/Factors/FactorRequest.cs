namespace Pensions.Rules.Application.Factors;

/// <summary>A table, a cell or a constant to read.</summary>
/// <param name="Set">The factor set.</param>
/// <param name="Table">The table, or the constant.</param>
public sealed record FactorRequest(string Set, string Table)
{
    /// <summary>The effective date. By default, today.</summary>
    public LocalDate? On { get; init; }

    /// <summary>Uses only what had been approved by then.</summary>
    public DayOrTime? KnownAt { get; init; }

    /// <summary>Only this row, such as an age.</summary>
    public string? Row { get; init; }

    /// <summary>Only this column. In a table by years and months, the month.</summary>
    public string? Column { get; init; }
}
