namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>A store, and short ways for several people to act on it.</summary>
public abstract class DecidingTest : IDisposable
{
    private protected const string Future = "2040-04-01";

    private protected Scratch Scratch { get; } = new Scratch().Created();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected string DraftOfAge(int age, string from = Future) =>
        Scratch.Draft("--set", Commutation.Set, "--effective-from", from, "--constant", $"inverseAge={age.Digits()}");

    private protected string InForce(int age, string from = Future)
    {
        var id = DraftOfAge(age, from);
        Approve(id).Expect(0);
        return id;
    }

    private protected Ran Approve(string id, params string[] more) =>
        Scratch.Run(["release", "approve", id, "--accept-warnings", "Checked", "--as", "approver", .. more]);

    private protected void AskToWithdraw(string id) =>
        Scratch.Json("release", "withdraw", id, "--reason", "In error", "--as", "withdrawer");

    private protected void Suspend(string reason, string from = "2019-01-01") =>
        Scratch.Json("suspend", Commutation.Calculation, "--from", from, "--reason", reason, "--as", "suspender");

    private protected Ran AskToResume() => Scratch.Run("resume", Commutation.Calculation, "--as", "resumer").Expect(0);

    private protected string StatusOf(string id) => Scratch.Json("release", "show", id).Text("status")!;

    private protected string BundledRules() =>
        Scratch.Json("release", "list", "--name", Commutation.Calculation).Each("releases", "id")[0];
}
