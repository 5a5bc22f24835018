namespace Pensions.Rules.Application.Batches;

/// <summary>A file of cases to work.</summary>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Cases">CSV, Excel or JSON Lines.</param>
/// <param name="Results">Gets one row or line for each case.</param>
public sealed record BatchRequest(string Calculation, InputFile Cases, OutputFile Results)
{
    /// <summary>Decides which releases apply, in place of each case's own date.</summary>
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Starts a new batch even if this file has been run before.</summary>
    public bool Again { get; init; }

    /// <summary>Includes each case's working. Only JSON Lines can hold it.</summary>
    public bool Trace { get; init; }

    /// <summary>Records every case as a quote. The same file as quotes, and not as quotes, is two batches.</summary>
    public bool Quote { get; init; }

    /// <summary>
    /// Values that every case is given, in place of any in the file. Each path is an input's name or label.
    /// </summary>
    public IReadOnlyList<InputChange> Inputs { get; init; } = [];

    /// <summary>
    /// Values with which to repeat each case, as quotes. With several inputs, every combination is a scenario.
    /// </summary>
    public IReadOnlyList<InputChange> Vary { get; init; } = [];

    /// <summary>The headings of columns to carry into the results. They never enter the ledger.</summary>
    public IReadOnlyList<string> Keep { get; init; } = [];

    /// <summary>The heading of a column to give subtotals by. It is kept too.</summary>
    public string? GroupBy { get; init; }

    /// <summary>Gets the rows of the invalid cases, under their own headings, to be corrected and run.</summary>
    public OutputFile? Failed { get; init; }

    /// <summary>Gets a zip file with a printable sheet for each recorded case.</summary>
    public OutputFile? Sheets { get; init; }

    /// <summary>Set when a job runs it.</summary>
    internal JobTerms? Job { get; init; }

    internal bool IsOfQuotes => Quote || Vary.Count > 0;
}
