namespace Pensions.Rules.Application.Stores;

/// <summary>
/// A report that names its store. A test copy has its original's records and references, so nothing else in the report
/// need tell the two apart.
/// </summary>
public abstract record ReportFromStore
{
    /// <summary>Null in a report that is part of another, or where the ledger cannot be trusted to say.</summary>
    public StoreIdentity? Store { get; init; }
}
