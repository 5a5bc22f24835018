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

    /// <summary>Each row has a name, which is matched without regard to case, spacing or punctuation.</summary>
    Text,

    /// <summary>Tax years such as 2019/20, each found by the year in which it starts.</summary>
    TaxYear,

    /// <summary>Bands of money. If every key is one amount, each row runs up to the next.</summary>
    MoneyBand,

    /// <summary>Bands of years and months, with columns that have names.</summary>
    YearsMonthsBand,
}
