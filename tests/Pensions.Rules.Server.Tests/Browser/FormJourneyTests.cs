using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Filling in groups, percentages and dates.</summary>
public sealed class FormJourneyTests : Journey
{
    private const string PayHistory = "/calculate/nhs-scotland/final-pay-control";

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_employer_is_named_once_and_its_years_are_filled_in_beneath_it(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.GoToAsync(PayHistory);
        await TypeMemberAsync(clerk);

        await clerk.TypeAsync("pay.1.employer", "Lothian <em>A");
        await TypeYearAsync(clerk, row: 1, year: "4", "59000");
        await clerk.PressAsync("Add another employer");
        await Assertions.Expect(clerk.Field("pay.2.employer")).ToBeFocusedAsync();
        await clerk.TypeAsync("pay.2.employer", "Fife");
        await TypeYearAsync(clerk, row: 2, year: "2", "45000", days: "184");
        await AddRowAsync(clerk, "Employer 2");
        await TypeYearAsync(clerk, row: 3, year: "1", "97500");
        await AddRowAsync(clerk, "Employer 1");
        await TypeYearAsync(clerk, row: 2, year: "3", "60000");
        await AddRowAsync(clerk, "Employer 1");
        await TypeYearAsync(clerk, row: 3, year: "2", "35000", days: "181");
        await clerk.SeeAsync("form-groups", "Employer 2", "Row 5");
        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync("result-groups", "£87,315.45", "Lothian <em>A", "Fife");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_error_leads_to_the_one_box_of_a_date_that_is_wrong(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.GoToAsync(PayHistory + "?example=Example 3");
        await clerk.Field("dateOfBirth.month").ClearAsync();
        await clerk.TypeAsync("pay.5.year", "9");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("form-date-error", "Pay history, Row 5, Year");

        await clerk.Page.GetByText("Date of birth: Enter the month.").PressAsync("Enter");

        await Assertions.Expect(clerk.Page.Locator(".date [aria-invalid]")).ToBeFocusedAsync();
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_fraction_typed_as_a_percentage_is_mended(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.GoToAsync(PayHistory + "?example=Example 3");
        await clerk.TypeAsync("cpiYear1", "0.02");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("form-fraction", "For 2%, enter 2.");
        await ShowsItsSignAsync(clerk, "cpiYear1");

        await clerk.TypeAsync("cpiYear1", "2");
        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync("result-fraction", "£87,315.45");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task Every_percentage_of_every_calculation_shows_its_sign(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        var calculations = Service.Part<ICalculationService>();
        var found = 0;

        foreach (var calculation in (await calculations.ListBrieflyAsync(onDate: null)).Calculations)
        {
            var form = await calculations.GetFormAsync(calculation.Name, onDate: null);
            foreach (var question in form.Questions.Where(question => question.Kind == InputKind.Percent))
            {
                await clerk.GoToAsync("/calculate/" + calculation.Name);
                await ShowsItsSignAsync(clerk, question.Name);
                found++;
            }
        }

        Assert.NotEqual(0, found);
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_constant_that_is_a_rate_shows_its_sign(int width)
    {
        await using var manager = await SignInAsync(width, "manager", "manager");
        await manager.Field("set").SelectOptionAsync("nhs-scotland/final-pay-control");

        await manager.PressAsync("Continue");

        await manager.SeeAsync("upload-rate", "Enter 2 for 2%.");
        await ShowsItsSignAsync(manager, "constant.payMargin");
    }

    private static async Task ShowsItsSignAsync(Visitor visitor, string name)
    {
        var box = visitor.Field(name);
        var sign = box.Locator("xpath=following-sibling::*");
        await sign.ScrollIntoViewIfNeededAsync();

        await Assertions.Expect(sign).ToHaveTextAsync("%");
        await Assertions.Expect(sign).ToBeInViewportAsync(new() { Ratio = 0.99f });
        await Assertions.Expect(box).ToHaveAccessibleNameAsync(new Regex("as a percentage"));
    }

    private static async Task TypeMemberAsync(Visitor clerk)
    {
        await clerk.ChooseAsync("event", "retirement");
        await clerk.TypeDateAsync("dateOfBirth", 1, 5, 1958);
        await clerk.TypeDateAsync("lastDayOfEmployment", 31, 8, 2019);
        await clerk.TypeDateAsync("calculationDate", 1, 9, 2019);
        await clerk.TypeAsync("serviceYears", "32");
        await clerk.TypeAsync("cpiYear1", "2");
        await clerk.TypeAsync("cpiYear2", "2");
        await clerk.TypeAsync("cpiYear3", "2");
    }

    private static async Task TypeYearAsync(Visitor clerk, int row, string year, string amount, string days = "")
    {
        var prefix = $"pay.{Display.Digits(row)}.";
        await clerk.TypeAsync(prefix + "year", year);
        await clerk.TypeAsync(prefix + "amount", amount);
        await clerk.TypeAsync(prefix + "days", days);
    }

    private static Task AddRowAsync(Visitor clerk, string group) =>
        clerk.EnterAtAsync(clerk.Page.GetByRole(AriaRole.Group, new() { Name = group }).GetByText("Add a row"));
}
