namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseApproveCommand : PensionsCommand
{
    private readonly Argument<string[]> ids = Define.OneOrMore("id", Define.WaitingChange);
    private readonly Option<string?> acceptWarnings = Define.Text(
        "--accept-warnings",
        "reason",
        "Why the warnings do not matter. It is kept in the ledger."
    );
    private readonly Option<LedgerPosition?> seen = Define.Seen();
    private readonly Option<string?> storeId = Define.StoreId();

    public ReleaseApproveCommand()
        : base("approve", "Approve, as one, changes that someone else asked for.")
    {
        Takes(ids, acceptWarnings, seen, storeId);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var changes = Array.ConvertAll(run.Get(ids), ChangeId.Parse);
        var request = new ApproveRequest(changes)
        {
            AcceptWarnings = run.Get(acceptWarnings),
            Seen = run.Get(seen),
            StoreId = run.Get(storeId),
        };
        var approved = await run.Pensions.Releases.ApproveAsync(request, run.Actor);
        run.Print(approved, (page, list) => Write(page, list, changes));
        return ExitCode.Done;
    }

    /// <summary>Releases that were approved together must be audited together, so it says how.</summary>
    private static void Write(Page page, ReleaseList approved, ChangeId[] named)
    {
        DecisionText.Write(page, approved);
        if (approved.Releases.Count > 1)
        {
            var releases = string.Join(' ', named.Where(change => !change.IsResumption));
            page.Heading($"To list the recorded cases that they change: pensions audit affected {releases}");
        }
    }
}
