using Pensions.Rules.Application.Releasing;

namespace Pensions.Rules.Cli.Releasing;

/// <summary>The commands that change what is in force.</summary>
internal static class ApprovalCommands
{
    private const string Waiting =
        "The id of a draft or of a release to be withdrawn, or the name of a calculation to be resumed.";

    public static Command Approve()
    {
        var (ids, accept) = (
            Define.Many("id", Waiting, least: 1),
            Define.Text("--accept-warnings", "reason", "Why the warnings do not matter. It is kept in the ledger.")
        );
        return Define.Command("approve", "Approve, as one, changes that someone else asked for.", [ids, accept], run =>
            run.Print(Approvals.Approve(run.Open(), run.Get(ids), run.Get(accept), run.Actor), ReleaseText.Write)
        );
    }

    public static Command Reject()
    {
        var (id, reason) = (Define.One("id", Waiting), Define.Reason());
        return Define.Command("reject", "Turn down a change that is waiting.", [id, reason], run =>
            run.Print(Approvals.Reject(run.Open(), run.Get(id), run.Get(reason), run.Actor), ReleaseText.Write)
        );
    }

    public static Command Withdraw()
    {
        var (id, reason) = (Define.Release(), Define.Reason());
        return Define.Command(
            "withdraw",
            "Ask to withdraw a release. Once a second person approves, the one before it applies again.",
            [id, reason],
            run => run.Print(Approvals.Withdraw(run.Open(), run.Get(id), run.Get(reason), run.Actor), ReleaseText.Write)
        );
    }

    public static Command Suspend()
    {
        var (name, from, reason) = (
            Define.Calculation(),
            Define.Required("--from", "date", "The first effective date to suspend."),
            Define.Reason()
        );
        return Define.Command(
            "suspend",
            "Stop a calculation from giving figures, at once.",
            [name, from, reason],
            run =>
                run.Print(
                    Approvals.Suspend(run.Open(), run.Get(name), run.Date(from)!.Value, run.Get(reason), run.Actor),
                    (page, done) =>
                        page.Line($"{done.Calculation} is suspended for effective dates from {Show.Date(done.From)}.")
                )
        );
    }

    public static Command Resume()
    {
        var (name, reason) = (
            Define.Calculation(),
            Define.Text("--reason", "text", "Why. It is kept in the ledger for ever.")
        );
        return Define.Command(
            "resume",
            "Ask to lift a calculation's suspensions. A second person must approve.",
            [name, reason],
            run =>
                run.Print(Approvals.Resume(run.Open(), run.Get(name), run.Get(reason), run.Actor), (page, done) =>
                    page.Line(
                        $"{done.Calculation} stays suspended until a second person runs: pensions release approve {done.Id}"
                    )
                )
        );
    }
}
