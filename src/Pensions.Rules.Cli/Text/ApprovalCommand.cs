namespace Pensions.Rules.Cli.Text;

/// <summary>The command that approves what a report has shown, and only in the store that it came from.</summary>
internal static class ApprovalCommand
{
    public static string For(string ids, bool hasWarnings, LedgerPosition? position, StoreIdentity? store)
    {
        var acceptance = hasWarnings ? " --accept-warnings REASON" : "";
        return $"pensions release approve {ids}{acceptance} --seen {position} --store-id {store?.Id}";
    }
}
