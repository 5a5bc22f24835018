namespace Pensions.Rules.Application.Presentation;

/// <summary>Which store a report is from, in the words that the command line, the workbooks and the pages share.</summary>
public static class StoreSentences
{
    /// <summary>The line that names it.</summary>
    public static string Of(StoreIdentity? store) =>
        store is null ? "Store: not known, since its ledger does not prove which it is." : $"Store: {store}";

    /// <summary>What can be said of a ledger or a pack that does not prove its store.</summary>
    /// <param name="named">The store that a pack's entries name, if there is one.</param>
    public static string OfUnproved(StoreIdentity? named) =>
        named is null
            ? Of(store: null)
            : $"Store: not proved. The pack's entries name {named}, but one that it leaves out could have made it a test copy.";
}
