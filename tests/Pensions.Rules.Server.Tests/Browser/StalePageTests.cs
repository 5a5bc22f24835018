namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Decisions from a page that a colleague has since overtaken.</summary>
public sealed class StalePageTests : PageTest
{
    private const string Resumed = Commutation.Calculation;

    private string draft = "";

    [Theory]
    [InlineData("approve")]
    [InlineData("reject")]
    public async Task A_decision_on_a_draft_is_not_taken_for_one_on_its_withdrawal(string decision)
    {
        var old = await GetAsync($"/releases/{draft}");
        ApproveAndAskToWithdraw();

        var page = await old.PostAsync($"/releases/{draft}/{decision}", ("rejection", "No"));

        page.Words.Has("has changed since you saw it", "Read it again");
        Assert.Equal("withdrawal-waiting", Status());
    }

    [Fact]
    public async Task The_page_that_comes_back_can_be_decided_on()
    {
        var old = await GetAsync($"/releases/{draft}");
        ApproveAndAskToWithdraw();
        var page = await old.PostAsync($"/releases/{draft}/approve");

        await page.PostAsync($"/releases/{draft}/approve");

        Assert.Equal("withdrawn", Status());
    }

    [Fact]
    public async Task A_forgotten_reason_does_not_make_an_old_page_new()
    {
        var old = await GetAsync($"/releases/{draft}");
        ApproveAndAskToWithdraw();
        var askingForReason = await old.PostAsync($"/releases/{draft}/reject");

        await askingForReason.PostAsync($"/releases/{draft}/reject", ("rejection", "No"));

        Assert.Equal("withdrawal-waiting", Status());
    }

    [Fact]
    public async Task A_form_that_does_not_say_what_it_showed_is_refused()
    {
        var page = await GetAsync($"/releases/{draft}");

        await page.PostAsync($"/releases/{draft}/approve", ("seen", ""));

        Assert.Equal("draft", Status());
    }

    [Fact]
    public async Task An_old_joint_review_withdraws_nothing()
    {
        var other = Scratch.Draft(Scratch.Reissue(9.7m, "2041-04-01"));
        var old = await GetAsync($"/releases/review?id={draft}&id={other}");
        ApproveAndAskToWithdraw();

        await old.SubmitAsync(("acceptWarnings", "Checked"));

        Assert.Equal("withdrawal-waiting", Status());
    }

    [Fact]
    public async Task An_old_joint_review_comes_back_with_who_acted_and_what_is_left()
    {
        var other = Scratch.Draft(Scratch.Reissue(9.7m, "2041-04-01"));
        var old = await GetAsync($"/releases/review?id={draft}&id={other}");
        Scratch.Json("release", "reject", draft, "--reason", "In error", "--as", "first");

        var page = await old.SubmitAsync(("acceptWarnings", "Checked"));

        page.Words.Has("Nothing was approved", "The draft was rejected by first", "1 release: 1 of factors");
    }

    [Fact]
    public async Task An_old_joint_review_with_nothing_left_says_who_acted()
    {
        var old = await GetAsync($"/releases/review?id={draft}");
        Scratch.Json("release", "reject", draft, "--reason", "In error", "--as", "first");

        var page = await old.SubmitAsync(("acceptWarnings", "Checked"));

        page.Words.Has("Nothing was approved", "The draft was rejected by first");
        page.Words.Lacks("This page now shows");
    }

    [Fact]
    public async Task A_joint_review_of_withdrawals_says_so_on_its_button()
    {
        ApproveAndAskToWithdraw();

        var page = await GetAsync($"/releases/review?id={draft}");

        page.Words.Has("Approve the withdrawals");
    }

    [Fact]
    public async Task Whoever_rejects_a_withdrawal_is_shown_that_they_have()
    {
        ApproveAndAskToWithdraw();
        var review = await GetAsync($"/releases/{draft}");

        var page = await review.PostAsync($"/releases/{draft}/reject", ("rejection", "It stands"));

        page.Words.Has("A request to withdraw it was rejected by visitor", "It stands");
    }

    [Fact]
    public async Task An_old_resumption_does_not_lift_a_later_suspension()
    {
        SuspendAndAskToResume("The first reason");
        var old = await GetAsync("/releases");
        SuspendAndAskToResume("The second reason");

        var page = await old.PostAsync("/suspensions/approve", ("name", Resumed));

        page.Words.Has("Nothing was approved", "Approving it lifts 2 suspensions");
    }

    [Fact]
    public async Task Whoever_asked_to_resume_is_not_offered_the_approval()
    {
        SuspendAndAskToResume("Under review", by: "visitor");

        var page = await GetAsync("/releases");

        page.Words.Has("because you asked for it");
        page.Words.Lacks("Approve the resumption");
    }

    [Fact]
    public async Task Whoever_rejects_a_resumption_is_shown_that_they_have()
    {
        SuspendAndAskToResume("Under review");
        var releases = await GetAsync("/releases");
        var reason = ("rejection-" + Resumed.Replace('/', '_'), "Too soon");

        var page = await releases.PostAsync("/suspensions/reject", ("name", Resumed), reason);

        page.Words.Has("The request to resume was rejected by visitor", "Too soon");
    }

    private protected override void Arrange() =>
        draft = Scratch.Draft(
            "--set",
            Commutation.Set,
            "--effective-from",
            "2040-04-01",
            "--constant",
            "inverseAge=76"
        );

    private void ApproveAndAskToWithdraw()
    {
        Scratch.Json("release", "approve", draft, "--as", "first");
        Scratch.Json("release", "withdraw", draft, "--reason", "In error", "--as", "first");
    }

    private void SuspendAndAskToResume(string reason, string by = "first")
    {
        Scratch.Json("suspend", Resumed, "--from", "2019-01-01", "--reason", reason, "--as", by);
        Scratch.Json("resume", Resumed, "--as", by);
    }

    private string? Status() => Scratch.Json("release", "show", draft).Text("status");
}
