namespace Pensions.Rules.Application.Presentation;

/// <summary>Which store a report is from, in the words that the command line, the workbooks and the pages share.</summary>
public static class StoreSentences
{
    /// <summary>The line that names it.</summary>
    public static string Of(StoreIdentity? store) =>
        store is null ? "Store: not known, since its ledger does not prove which it is." : $"Store: {store}";
}
