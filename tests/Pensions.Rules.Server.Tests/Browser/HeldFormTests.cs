using System.Net;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>What becomes of a form that is sent, or a page that is asked for, with no session.</summary>
public sealed class HeldFormTests : HoldingTest
{
    [Fact]
    public async Task The_same_person_gets_it_back_after_a_sign_in_link()
    {
        await SubmitAfterExpiryAsync(FormPath, ("reference", Visitor.Reference));

        var form = await GetAsync(await SignInAsync(Clerk, "clerk"));

        Assert.Equal(Visitor.Reference, form.Fields["reference"]);
    }

    [Fact]
    public async Task Someone_else_who_signs_in_there_gets_nothing_of_it()
    {
        await SubmitAfterExpiryAsync(FormPath, ("reference", Visitor.Reference));

        var form = await GetAsync(await SignInAsync(Clerk, "other"));

        form.Words.Has("only for the person who typed it");
        form.Html.Lacks(Visitor.Reference);
    }

    [Fact]
    public async Task No_address_or_cookie_has_what_was_typed()
    {
        var signIn = await SubmitAfterExpiryAsync(FormPath, ("reference", Visitor.Reference));

        AddressOf(signIn).Lacks(Visitor.Reference);
        Assert.All(Cookies.GetAllCookies(), cookie => cookie.Value.Lacks(Visitor.Reference));
    }

    [Fact]
    public async Task Nothing_is_acted_on_until_the_button_is_pressed_again()
    {
        await SubmitAfterExpiryAsync("/store", ("name", "Training"));

        var page = await GetAsync(await SignInAsync(Clerk, "clerk"));

        page.Words.Lacks("Named by");
        (await page.SubmitAsync()).Words.Has("Named by", "Training");
    }

    [Fact]
    public async Task A_form_that_had_come_back_with_errors_returns_to_its_first_page()
    {
        var withErrors = await (await GetAsync("/store")).SubmitAsync();
        Service.ExpireSignIns();
        await withErrors.SubmitAsync(("name", "Training"));

        var page = await GetAsync(await SignInAsync(Clerk, "clerk"));

        Assert.Equal("Training", page.Fields["name"]);
    }

    [Fact]
    public async Task A_changed_example_comes_back_as_it_was_changed()
    {
        const string Example = "/calculate/nhs-scotland/final-pay-control?example=Example 3";
        await SubmitAfterExpiryAsync(Example, ("pay.2.amount", "123"));

        var form = await GetAsync(await SignInAsync(Clerk, "clerk"));

        Assert.Equal("123", form.Fields["pay.2.amount"]);
    }

    [Fact]
    public async Task A_correction_comes_back_as_it_was_typed_and_not_as_it_was_recorded()
    {
        var id = Service.Scratch.Calculate().Text("id");
        await SubmitAfterExpiryAsync($"/records/{id}/recalculate", ("lumpSum", "123"));

        var form = await GetAsync(await SignInAsync(Clerk, "clerk"));

        Assert.Equal("123", form.Fields["lumpSum"]);
    }

    [Fact]
    public async Task An_erasure_comes_back_at_its_preview_with_its_reason()
    {
        Service.Scratch.Calculate(Visitor.Reference);
        var preview = await (await GetAsync("/erase")).SubmitAsync(("reference", Visitor.Reference));
        Service.ExpireSignIns();
        await preview.SubmitAsync(("reason", "Asked"), ("sure", "yes"));

        var page = await GetAsync(await SignInAsync(Clerk, "clerk"));

        page.Words.Has("1 record would be erased");
        Assert.Equal("Asked", page.Fields["reason"]);
    }

    [Fact]
    public async Task A_form_comes_back_at_once_if_its_cookies_went_and_another_tab_has_signed_in()
    {
        var form = await GetAsync(FormPath);
        foreach (Cookie cookie in Cookies.GetAllCookies())
        {
            cookie.Expired = true;
        }

        await SignInAsync(Clerk, "clerk");

        var again = await form.SubmitAsync(("reference", Visitor.Reference));

        Assert.Equal(Visitor.Reference, again.Fields["reference"]);
    }

    [Fact]
    public async Task Signing_out_of_a_session_that_has_ended_holds_nothing()
    {
        var page = await GetAsync("/rules");
        Service.ExpireSignIns();

        await page.PostAsync("/sign-out");

        Assert.Equal(0, HeldCount);
    }

    [Theory]
    [InlineData("/factors?on=2020-01-01", "/factors?on=2020-01-01")]
    [InlineData("https://example.test/", "/")]
    [InlineData("//example.test/", "/")]
    [InlineData("/\\example.test/", "/")]
    [InlineData("/\t/example.test/", "/")]
    public async Task Signing_in_leads_only_to_a_page_of_this_service(string next, string reached)
    {
        using var browser = NewBrowser();
        var page = await ShownPage.GetAsync(browser, "/sign-in");
        var fields = page.Fields;
        fields["key"] = Client.Key(Service.Scratch, "payroll", "caller");

        var address = "/sign-in?next=" + Uri.EscapeDataString(next);
        var answer = await browser.ExpectAsync(303, "POST " + address, new FormUrlEncodedContent(fields));

        Assert.Equal(reached, answer.Header("Location"));
    }

    /// <returns>The sign-in page.</returns>
    private async Task<ShownPage> SubmitAfterExpiryAsync(string path, params (string Name, string Value)[] changes)
    {
        var form = await GetAsync(path);
        Service.ExpireSignIns();
        return await form.SubmitAsync(changes);
    }
}
