namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Carrying on after a session has ended, and following a link without one.</summary>
public sealed class SessionJourneyTests : Journey
{
    private const string FormPath = "/calculate/" + Commutation.Calculation;

    private string Key => field ??= Client.Key(Scratch, "clerk", "caller");

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_case_that_is_sent_too_late_is_carried_on_with(int width)
    {
        await using var clerk = await OpenAsync(FormPath, width);
        await clerk.TypeAsync("reference", MarkedReference);
        await clerk.TypeDateAsync("dateOfBirth", 8, 9, 1940);
        await clerk.TypeDateAsync("commutationDate", 9, 9, 2019);
        await clerk.TypeAsync("lumpSum", "5000");
        Service.ExpireSignIns();

        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync("session-ended", "Your session has ended", "What you typed is kept");
        await clerk.SignInWithKeyAsync("pk_mistyped");
        await clerk.SignInWithKeyAsync(Key);
        await clerk.SeeAsync("session-restored", "press the button again");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("session-result", "£513.82", MarkedReference);
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task With_the_cookies_gone_a_form_comes_back_and_asks_for_its_file_again(int width)
    {
        await using var clerk = await OpenAsync("/batches", width);
        await clerk.TypeAsync("calculation", "Convert");
        await clerk.UploadAsync("cases", Scratch.Write("cases.csv", new string('x', 3_000_000)));
        await clerk.ChooseAsync("results", "csv");
        await clerk.Page.Context.ClearCookiesAsync();

        await clerk.PressAsync("Start the batch");
        await clerk.SignInWithKeyAsync(Key);

        await clerk.SeeAsync("session-file", "Your file was not kept, so choose it again.");
        Assert.Equal("csv", await clerk.Page.Locator("[name='results']:checked").InputValueAsync());
    }

    [SkippableFact]
    public async Task A_restored_case_that_is_sent_again_after_Back_is_recorded_once()
    {
        await using var clerk = await OpenAsync(FormPath, Desktop);
        await clerk.TypeDateAsync("dateOfBirth", 8, 9, 1940);
        await clerk.TypeDateAsync("commutationDate", 9, 9, 2019);
        await clerk.TypeAsync("lumpSum", "5000");
        Service.ExpireSignIns();
        await clerk.PressAsync("Calculate");
        await clerk.SignInWithKeyAsync(Key);
        await clerk.PressAsync("Calculate");

        await clerk.Page.GoBackAsync();
        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync("session-result", "£513.82");
        Assert.Equal(1, Scratch.Query<long>("SELECT count(*) FROM personal"));
    }

    [SkippableFact]
    public async Task Back_shows_the_next_person_none_of_the_choices_that_were_made()
    {
        await using var clerk = await OpenAsync("/calculate/" + LumpSums.Calculation, Desktop);
        await clerk.ChooseAsync("section", "2008");
        Service.ExpireSignIns();
        await clerk.PressAsync("Calculate");
        await clerk.SignInWithKeyAsync(Client.Key(Scratch, "other", "caller"));

        await clerk.Page.GoBackAsync();
        await clerk.Page.GoBackAsync();

        await clerk.SeeAsync("session-other", "Exchange pension for a lump sum");
        Assert.Equal(0, await clerk.Page.Locator("[name='section']:checked").CountAsync());
    }

    [SkippableFact]
    public async Task A_form_with_no_file_chosen_does_not_ask_for_one_again()
    {
        await using var clerk = await OpenAsync("/batches", Desktop);
        Service.ExpireSignIns();

        await clerk.PressAsync("Start the batch");
        await clerk.SignInWithKeyAsync(Key);

        (await clerk.Page.Locator(".announcement").InnerTextAsync()).Lacks("file");
    }

    [SkippableFact]
    public async Task A_page_that_is_asked_for_too_late_says_why_and_follows_the_sign_in()
    {
        await using var clerk = await OpenAsync(FormPath, Desktop);
        Service.ExpireSignIns();

        await clerk.PressAsync("Batch");

        await clerk.SeeAsync("session-ended-link", "Your session has ended.");
        await clerk.SignInWithKeyAsync(Key);
        await clerk.SeeAsync("session-link-followed", "Work a batch of cases");
    }

    [SkippableFact]
    public async Task A_link_in_an_e_mail_leads_to_its_page_after_signing_in()
    {
        await using var clerk = await Visitor.ArriveAsync(Service, Desktop);

        await clerk.FollowLinkFromElsewhereAsync("/batches");

        await clerk.SeeAsync("link-signed-out", "Your key");
        await clerk.SignInWithKeyAsync(Key);
        await clerk.SeeAsync("link-followed", "Work a batch of cases");
    }

    [SkippableFact]
    public async Task A_link_in_an_e_mail_opens_at_once_for_someone_who_is_signed_in()
    {
        await using var clerk = await OpenAsync(FormPath, Desktop);

        await clerk.FollowLinkFromElsewhereAsync("/batches");

        await clerk.SeeAsync("link-signed-in", "Work a batch of cases");
    }

    private async Task<Visitor> OpenAsync(string path, int width)
    {
        var clerk = await Visitor.ArriveAsync(Service, width);
        await clerk.GoToAsync(path);
        await clerk.SignInWithKeyAsync(Key);
        return clerk;
    }
}
