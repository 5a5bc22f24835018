namespace Pensions.Rules.Server.Tests.Browser;

public sealed class ApproverJourneyTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_overtaken_approver_is_shown_the_withdrawal_that_now_waits(int width)
    {
        var id = Scratch.Draft(Scratch.Reissue(9.7m, "2040-04-01"));
        await using var approver = await SignInAsync(width, "second", "approver");
        await approver.SeeAsync("waiting", $"{id} · INVCOMM1; imported by importer on");
        await approver.GoToAsync($"/releases/{id}");
        Scratch.Json("release", "approve", id, "--accept-warnings", "Checked", "--as", "first");
        Scratch.Json("release", "withdraw", id, "--reason", "Issued in <em>error", "--as", "first");

        await approver.TypeAsync("acceptWarnings", "Checked");
        await approver.PressAsync("Approve");

        await approver.SeeAsync(
            "overtaken",
            "Nothing was approved",
            "What withdrawing it changes",
            "Issued in <em>error"
        );
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_request_to_resume_is_read_and_rejected(int width)
    {
        Scratch.Json("suspend", Commutation.Calculation, "--from", "2019-01-01", "--reason", "Under <em>review");
        Scratch.Json("resume", Commutation.Calculation, "--as", "first");
        await using var approver = await SignInAsync(width, "second", "approver");
        await approver.OpenAsync("Reject the resumption");
        await approver.SeeAsync("resumption", "Asked for by first", "Approving it lifts 1 suspension");

        await approver.TypeAsync("rejection-nhs-scotland_inverse-commutation", "Not yet");
        await approver.PressAsync("Reject");

        await approver.SeeAsync("resumption-rejected", "No release is waiting");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_auditor_finds_what_one_person_did(int width)
    {
        Scratch.Withdraw(Scratch.Release(Scratch.Reissue(10)));
        await using var auditor = await SignInAsync(width, "auditor", "auditor");
        await auditor.PressAsync("Changes");

        await auditor.TypeAsync("actor", "importer");
        await auditor.PressAsync("Show the changes");

        await auditor.SeeAsync("changes", "2 changes", "Withdrawal request", "Reason: Issued in error");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_manager_names_the_store_and_every_page_shows_it(int width)
    {
        await using var manager = await SignInAsync(width, "manager", "manager");
        await manager.GoToAsync("/store");

        await manager.TypeAsync("name", "Training <em>store");
        await manager.PressAsync("Name the store");

        await manager.SeeAsync("store", "Named by");
        await manager.PressAsync("Rules");
        (await manager.Page.Locator("header").InnerTextAsync()).Has("Training <em>store");
    }
}
