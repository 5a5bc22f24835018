namespace Pensions.Rules.Factors;

/// <summary>How a table's rows are found.</summary>
internal enum KeyKind
{
    /// <summary>One row for each whole number.</summary>
    Whole,

    /// <summary>One row for each year, and one column for each month.</summary>
    YearsAndMonths,

    /// <summary>Bands in words. If every key is a plain number, each row runs up to the next.</summary>
    Band,

    /// <summary>Each row runs from its date up to the next.</summary>
    DateBand,
}
