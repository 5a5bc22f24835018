using System.Text.RegularExpressions;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>How the choosers group calculations, and what the Calculate page says is ready.</summary>
public sealed class ReadinessPageTests : PageTest
{
    private const string Title = "Convert a lump sum into pension";

    [Theory]
    [InlineData("/calculate", "<h2>Northern Ireland</h2>", "<h2>Scotland</h2>")]
    [InlineData("/rules", "<h2>Northern Ireland</h2>", "<h2>Scotland</h2>")]
    [InlineData("/batches", "<optgroup label=\"Northern Ireland\">", "<optgroup label=\"Scotland\">")]
    public async Task A_calculation_is_offered_under_its_country(string path, string heading, string nextHeading)
    {
        var page = await GetAsync(path);

        var group = page.Html.Split(heading)[1].Split(nextHeading)[0];

        group.Has("hsc-ni/gmp-test");
        group.Lacks("nhs-scotland/gmp-test");
    }

    [Theory]
    [InlineData("2018-10-28", ">No rules<")]
    [InlineData("2023-03-29", ">Factors current<")]
    [InlineData("2023-03-30", ">Factors past review<")]
    public async Task A_card_says_its_state_on_the_date_in_words(string on, string words) =>
        (await CardAsync(on)).Has(words);

    [Fact]
    public async Task A_suspended_card_says_nothing_of_current_factors()
    {
        Scratch.Json("suspend", Commutation.Calculation, "--from", "2020-01-01", "--reason", "Under review");

        var card = await CardAsync("2021-01-01");

        card.Has("Suspended from 1 January 2020");
        card.Lacks("Factors current");
    }

    [Fact]
    public async Task A_card_links_to_what_must_be_loaded_for_it()
    {
        var target = Regex.Match(await CardAsync("2024-01-01"), "href=\"#([^\"]+)\"").Groups[1].Value;
        var page = await GetAsync("/calculate?on=2024-01-01");

        var need = page.Html.Split($"<li id=\"{target}\">")[1].Split("</li>")[0];

        need.Has("Load the current issue of nhs-scotland/commutation", "INVCOMM1", Title);
    }

    [Theory]
    [InlineData("manager", true)]
    [InlineData("auditor", false)]
    public async Task Only_a_manager_is_offered_the_way_to_load_factors(string role, bool isOffered)
    {
        using var browser = await Service.SignedInAsync("someone", "caller", role);

        var page = await ShownPage.GetAsync(browser, "/calculate?on=2024-01-01");

        Assert.Equal(isOffered, page.Words.Contains("Go to releases to load them", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_refused_batch_keeps_the_calculation_that_was_chosen()
    {
        var form = await GetAsync("/batches");

        var refused = await form.UploadAsync("/batches", "cases.csv", "", ("calculation", Commutation.Calculation));

        refused.Html.Has($"<option value=\"{Commutation.Calculation}\" selected");
    }

    private async Task<string> CardAsync(string on)
    {
        var page = await GetAsync("/calculate?on=" + on);
        return page.Html.Split($">{Title}</a>")[1].Split("</li>")[0];
    }
}
