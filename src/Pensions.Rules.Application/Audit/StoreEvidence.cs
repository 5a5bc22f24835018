namespace Pensions.Rules.Application.Audit;

/// <summary>Holds the store of a verified ledger against the stores that its checkpoints name.</summary>
internal static class StoreEvidence
{
    public const string TestCopyWarning =
        "This is from a test copy, so it is no evidence of what the original store holds or has answered.";

    /// <summary>The report, naming its store.</summary>
    public static VerifyReport From(this VerifyReport report, StoreIdentity? store) =>
        report with
        {
            Store = store,
            Head = report.Head is { } head ? head with { Store = store } : null,
        };

    /// <summary>A test copy shares its original's early entries, so either may agree with the other's checkpoint.</summary>
    public static VerifyReport WithStoreWarnings(this VerifyReport report, IReadOnlyList<Checkpoint> checkpoints)
    {
        List<string> warnings = [.. report.Warnings];
        if (report.Store?.TestCopy == true)
        {
            warnings.Add(TestCopyWarning);
        }

        if (report.Ok)
        {
            var store = report.Store ?? report.UnprovedStore;
            var others = checkpoints.Where(checkpoint => checkpoint.IsOfAnotherThan(store));
            warnings.AddRange(others.Select(Shared));
        }

        return report with
        {
            Warnings = warnings,
        };
    }

    private static string Shared(Checkpoint checkpoint) =>
        $"The checkpoint or receipt names another store, {checkpoint.Store}. "
        + $"It shows only that the two have the same entries up to {checkpoint.Position}.";
}
