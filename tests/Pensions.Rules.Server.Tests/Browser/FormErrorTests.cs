namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>An error speaks of what is on the page.</summary>
public sealed class FormErrorTests : PageTest
{
    private const string PayHistory = "/calculate/nhs-scotland/final-pay-control?example=Example 3";

    [Fact]
    public async Task Inputs_are_named_by_their_labels()
    {
        var form = await GetAsync("/calculate/nhs-scotland/commutation?example=Example A");

        var again = await form.SubmitAsync(("additionalLumpSum", "100"), ("pensionGivenUp", "100"));

        again.Words.Has(
            "Give exactly one of “Additional lump sum asked for”, “Pension to give up a year” and “Take the maximum”."
        );
    }

    [Fact]
    public async Task An_item_is_a_row()
    {
        var form = await GetAsync(PayHistory);

        var again = await form.SubmitAsync(("pay.5.year", "2"));

        again.Words.Has("Pay history, Row 5, Year: B has more than one row for year 2.");
        again.Words.Lacks("item");
    }

    [Fact]
    public async Task What_was_typed_is_quoted_as_it_was()
    {
        var form = await GetAsync(PayHistory);

        var again = await form.SubmitAsync(
            ("ceasedEmployers.count", "1"),
            ("ceasedEmployers.1.employer", "an item of serviceYears"),
            ("ceasedEmployers.1.changeOfEmployment", "no")
        );

        again.Words.Has("'an item of serviceYears' is not an employer");
    }

    [Fact]
    public async Task Choices_are_named_by_their_labels()
    {
        var form = await GetAsync($"/calculate/{Members.Calculation}?example=D");

        var again = await form.SubmitAsync(("section", "2015"));

        again.Words.Has("Choose “1995 Section” or “2008 Section”.");
    }

    [Theory]
    [InlineData("1", "", "1974", "Enter the month.")]
    [InlineData("", "5", "", "Enter the day. Enter the year.")]
    [InlineData("x", "5", "1974", "The day must be a number from 1 to 31.")]
    [InlineData("5", "13", "1974", "The month must be a number from 1 to 12.")]
    [InlineData("1", "5", "74", "The year must have four digits.")]
    [InlineData("1", "5", "1074", "The year must be from 1850 to 2200.")]
    [InlineData(
        "29",
        "2",
        "1974",
        "This is not a day in the calendar. Check the day: that month ends on 28 February 1974."
    )]
    public async Task A_date_says_which_box_is_wrong(string day, string month, string year, string error)
    {
        var form = await GetAsync(FormPath);

        var again = await form.SubmitAsync(
            ("dateOfBirth.day", day),
            ("dateOfBirth.month", month),
            ("dateOfBirth.year", year)
        );

        again.Words.Has("Date of birth: " + error);
    }

    [Fact]
    public async Task So_does_the_date_that_decides_the_rules()
    {
        var form = await GetAsync(PayHistory);

        var again = await form.SubmitAsync(("calculationDate.month", ""));

        again.Words.Has(": Enter the month.");
    }

    [Fact]
    public async Task So_does_a_date_on_a_form_that_is_no_calculation_s()
    {
        var page = await GetAsync("/changes?from.day=1&from.year=1974");

        page.Words.Has("From: Enter the month.");
    }
}
