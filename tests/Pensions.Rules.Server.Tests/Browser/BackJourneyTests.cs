namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Back, to each kind of page that answers a form.</summary>
public sealed class BackJourneyTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task Back_returns_to_a_form_with_its_errors_and_what_was_typed(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.GoToAsync("/calculate/" + Commutation.Calculation);
        await clerk.TypeAsync("reference", MarkedReference);
        await clerk.PressAsync("Calculate");

        await LeaveAndGoBackAsync(clerk);

        await clerk.SeeAsync("back-errors", "There is a problem");
        Assert.Equal(MarkedReference, await clerk.Field("reference").InputValueAsync());
    }

    [SkippableFact]
    public async Task Reloading_after_a_row_is_added_does_not_add_another()
    {
        await using var clerk = await SignInAsync(Desktop, "clerk", "caller");
        await clerk.PressAsync("Final pay control, from pay history");
        await clerk.PressAsync("Add a row");
        await LeaveAndGoBackAsync(clerk);

        await clerk.Page.ReloadAsync();

        Assert.Equal("2", await clerk.Page.Locator("[name='pay.count']").InputValueAsync());
    }

    [SkippableFact]
    public async Task Back_returns_to_a_replay()
    {
        var id = Scratch.Calculate().Text("id");
        await using var auditor = await SignInAsync(Desktop, "auditor", "auditor");
        await auditor.GoToAsync($"/records/{id}");
        await auditor.EnterAtAsync(auditor.Page.Locator("form[action$='/replay'] button"));

        await LeaveAndGoBackAsync(auditor);

        await auditor.SeeAsync("back-replay", "worked again");
    }

    [SkippableFact]
    public async Task Back_returns_to_a_search_that_found_nothing()
    {
        await using var auditor = await SignInAsync(Desktop, "auditor", "auditor");
        await auditor.TypeAsync("reference", MarkedReference);
        await auditor.PressAsync("Search");

        await LeaveAndGoBackAsync(auditor);

        await auditor.SeeAsync("back-search");
        Assert.Equal(MarkedReference, await auditor.Field("reference").InputValueAsync());
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task Back_from_an_erasure_does_not_show_the_member_again(int width)
    {
        Scratch.Calculate(MarkedReference);
        await using var eraser = await SignInAsync(width, "eraser", "eraser");
        await eraser.TypeAsync("reference", MarkedReference);
        await eraser.PressAsync("Show what will go");
        await LeaveAndGoBackAsync(eraser);
        await eraser.TypeAsync("reason", "Asked");
        await eraser.ChooseAsync("sure", "yes");
        await eraser.PressAsync("Erase personal data");

        await eraser.Page.GoBackAsync();

        await eraser.SeeAsync("back-gone", "This page is no longer kept");
    }

    [SkippableFact]
    public async Task Back_returns_to_a_wrong_key()
    {
        await using var stranger = await Visitor.ArriveAsync(Service, Desktop);
        await stranger.GoToAsync("/");
        await stranger.SignInWithKeyAsync("pk_mistyped");
        await stranger.PressAsync("API reference");

        await stranger.Page.GoBackAsync();

        await stranger.SeeAsync("back-wrong-key", "Enter a key that is in use.");
    }

    [SkippableFact]
    public async Task Back_returns_to_a_stranger_s_problem()
    {
        await using var stranger = await Visitor.ArriveAsync(Service, Desktop);
        await stranger.GoToAsync("/");
        await stranger.Page.Context.ClearCookiesAsync();
        await stranger.SignInWithKeyAsync("pk_mistyped");
        await stranger.PressAsync("API reference");

        await stranger.Page.GoBackAsync();

        await stranger.SeeAsync("back-problem", "This form has expired");
    }

    private static async Task LeaveAndGoBackAsync(Visitor visitor)
    {
        await visitor.PressAsync("Rules");
        await visitor.Page.GoBackAsync();
    }
}
