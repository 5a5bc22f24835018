namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>An administrator types a whole retirement into one form.</summary>
public sealed class RetirementTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task One_form_gives_the_three_options(int width)
    {
        await using var clerk = await OpenFormAsync(width);
        await clerk.ChooseAsync("section", "1995");
        await clerk.TypeAsync("pension", "24,000");
        await clerk.TypeAsync("lumpSum", "72,000");
        await TypeElectionAsync(clerk, 1, "8,500", new LocalDate(2021, 7, 20));
        await TypeElectionAsync(clerk, 2, "12,000", new LocalDate(2023, 7, 14));
        await clerk.TypeAsync("additionalLumpSum", "60,000");
        await clerk.SeeAsync("retirement-form", "Scheme Pays elections");

        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync("retirement", "£27,305.37", "£22,305.37", "£21,131.37", "second hand");
    }

    [SkippableFact]
    public async Task A_member_with_no_section_is_not_asked_for_its_pension()
    {
        await using var clerk = await OpenFormAsync(Desktop);
        await clerk.SeeAsync("retirement-form-2015", "2015 Scheme pension a year");
        Assert.False(await clerk.Field("pension").IsVisibleAsync());

        await clerk.PressAsync("Calculate");

        // 9,000 x 0.657, the ERF1 for eight years and six months.
        await clerk.SeeAsync("retirement-2015", "£5,913.00");
    }

    private static async Task TypeElectionAsync(Visitor clerk, int row, string amount, LocalDate accepted)
    {
        await clerk.EnterAtAsync(clerk.Page.Locator("#f-elections-row button", new() { HasText = "Add a row" }));
        await clerk.TypeAsync($"elections.{row}.amount", amount);
        await clerk.TypeDateAsync($"elections.{row}.acceptedOn", accepted.Day, accepted.Month, accepted.Year);
    }

    private async Task<Visitor> OpenFormAsync(int width)
    {
        var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.SeeAsync("calculate", "England and Wales");
        await clerk.PressAsync("A whole retirement, with the lump sum options");
        await clerk.ChooseAsync("status", "active");
        await clerk.TypeDateAsync("dateOfBirth", 15, 6, 1968);
        await clerk.TypeDateAsync("retirementDate", 15, 12, 2026);
        await clerk.TypeAsync("scheme2015Pension", "9,000");
        return clerk;
    }
}
