namespace Pensions.Rules.Application.Factors;

/// <summary>Reads factors. Nothing is recorded.</summary>
public interface IFactorService
{
    /// <summary>
    /// A table, a cell or a constant as in force on a date. Where there is none, the report's notices say why. A name
    /// that nothing supplies or reads is refused.
    /// </summary>
    Task<FactorReport> FindAsync(FactorRequest request, CancellationToken cancellationToken = default);

    /// <summary>
    /// The table that a line of a record's working read, as it then was, with the row and column that it read.
    /// </summary>
    /// <param name="record">The record.</param>
    /// <param name="line">The line's place in the working, from 0.</param>
    /// <param name="owner">If given, the records of others are not found.</param>
    /// <param name="cancellationToken">Stops the wait for the store.</param>
    Task<FactorReport> FindUsedAsync(
        RecordId record,
        int line,
        Actor? owner = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Every factor set, with what is in force when.</summary>
    Task<FactorSetList> ListSetsAsync(CancellationToken cancellationToken = default);

    /// <summary>As <see cref="ListSetsAsync"/>, but as known at a time, for one set, or with only the latest.</summary>
    Task<FactorSetList> GetTimelineAsync(TimelineRequest request, CancellationToken cancellationToken = default);
}
