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

    /// <summary>What makes two runs of a job the same batch, in place of the file's content.</summary>
    internal string? JobFingerprint { get; init; }

    /// <inheritdoc cref="BatchLedger.Guard"/>
    internal Action<Transaction>? Guard { get; init; }
}
