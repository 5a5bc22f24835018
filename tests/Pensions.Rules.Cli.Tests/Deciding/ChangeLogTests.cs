namespace Pensions.Rules.Cli.Tests.Deciding;

public sealed class ChangeLogTests : DecidingTest
{
    private readonly string start;

    public ChangeLogTests()
    {
        start = Scratch.Json("audit", "changes").Get("position").ToString();
    }

    [Fact]
    public void Every_kind_of_change_is_listed_oldest_first()
    {
        var id = DraftOfAge(76);
        Approve(id).Expect(0);
        AskToWithdraw(id);
        Approve(id).Expect(0);
        Scratch.Json("release", "reject", DraftOfAge(77), "--reason", "No");
        Suspend("Under review");
        AskToResume();
        Approve(Commutation.Calculation).Expect(0);
        Scratch.Json("key", "create", "--name", "payroll", "--role", "caller");
        Scratch.Calculate("M-1");
        Scratch.Json("audit", "erase", "--reference", "M-1", "--reason", "Asked");
        Scratch.Json("key", "revoke", "payroll");
        Scratch.Json("store", "name", "Production");

        Assert.Equal(
            "import approval withdrawal-request withdrawal import rejection suspension resumption-request resumption "
                + "key erasure key-revocation store",
            string.Join(' ', Changes().Each("changes", "kind"))
        );
    }

    [Fact]
    public void A_joint_approval_lists_each_release()
    {
        string[] ids = [DraftOfAge(76), DraftOfAge(77, "2041-04-01")];
        Approve(ids[0], ids[1]).Expect(0);

        Assert.Equal(ids, Changes("--kind", "approval").Each("changes", "release"));
    }

    [Fact]
    public void A_person_is_found_in_any_case()
    {
        Approve(DraftOfAge(76)).Expect(0);

        Assert.Equal(["import"], Changes("--actor", "IMPORTER").Each("changes", "kind"));
    }

    [Fact]
    public void A_name_that_was_given_is_shown_with_the_system_s_user()
    {
        DraftOfAge(76);

        Scratch.Run("audit", "changes", "--after", start).Output.Has($"importer (os:{Environment.UserName})");
    }

    [Theory]
    [InlineData("")]
    [InlineData("os:")]
    public void That_user_finds_it(string prefix)
    {
        DraftOfAge(76);

        Assert.Equal(["importer"], Changes("--actor", prefix + Environment.UserName).Each("changes", "actor"));
    }

    [Theory]
    [InlineData("reason", "In error")]
    [InlineData("warningsAccepted", "Checked")]
    public void A_withdrawal_keeps_its_reason_apart_from_its_approver_s(string field, string text)
    {
        var id = BundledRules();
        AskToWithdraw(id);
        Approve(id).Expect(0);

        Assert.Equal([text], Changes("--kind", "withdrawal").Each("changes", field));
    }

    [Fact]
    public void A_resumption_gives_the_reason_for_resuming()
    {
        Suspend("Under review");
        Scratch.Json("resume", Commutation.Calculation, "--reason", "Reviewed", "--as", "resumer");
        Approve(Commutation.Calculation).Expect(0);

        Assert.Equal(["Reviewed"], Changes("--kind", "resumption").Each("changes", "reason"));
    }

    [Fact]
    public void A_resumption_lists_only_the_suspensions_that_it_lifted()
    {
        SuspendAndResume("Earlier");
        SuspendAndResume("First", "Second");

        Assert.Equal(["First", "Second"], Changes("--kind", "resumption").Each("changes.1.lifted", "reason"));
    }

    [Fact]
    public void Its_row_says_so()
    {
        SuspendAndResume("Under review");

        Scratch.Run("audit", "changes", "--kind", "resumption").Output.Has("lifted the suspension from 1 January 2019");
    }

    [Fact]
    public void A_period_includes_both_its_ends()
    {
        DraftOfAge(76);
        DraftOfAge(77);
        DraftOfAge(78);
        var middle = Changes().Each("changes", "at")[1];

        Assert.Equal([middle], Changes("--from", middle, "--to", middle).Each("changes", "at"));
    }

    [Fact]
    public void A_rejection_says_what_was_turned_down()
    {
        var id = DraftOfAge(76);
        Approve(id).Expect(0);
        AskToWithdraw(id);
        Scratch.Json("release", "reject", id, "--reason", "It stands");

        Assert.Equal(["withdrawal"], Changes("--kind", "rejection").Each("changes", "rejected"));
    }

    [Fact]
    public void An_erasure_does_not_name_its_member()
    {
        Scratch.Calculate("ZQ-778899");
        Scratch.Json("audit", "erase", "--reference", "ZQ-778899", "--reason", "Asked");

        Assert.Equal(["1 record"], Changes().Each("changes", "name"));
    }

    [Theory]
    [InlineData("--kind", "approvals", "must be import, approval")]
    [InlineData("--after", "last", "is not a position")]
    [InlineData("--to", "2020-01-01", "before it starts")]
    public void A_slip_is_named(string option, string value, string message) =>
        Scratch.Run("audit", "changes", "--from", "2021-01-01", option, value).Expect(2).Error.Has(message);

    private void SuspendAndResume(params string[] reasons)
    {
        foreach (var reason in reasons)
        {
            Suspend(reason);
        }

        AskToResume();
        Approve(Commutation.Calculation).Expect(0);
    }

    private JsonElement Changes(params string[] filters) =>
        Scratch.Json(["audit", "changes", "--after", start, .. filters]);
}
