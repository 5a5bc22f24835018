using ClosedXML.Excel;

namespace Pensions.Rules.Server.Tests.Browser;

public sealed class AdministratorTests : Journey
{
    private const string SizeOfA4 = @"/MediaBox \[0 0 59[45]\S* 84[12]";

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_key_signs_them_in(int width)
    {
        await using var clerk = await Visitor.ArriveAsync(Service, width);
        await clerk.GoToAsync("/");
        await clerk.SeeAsync("sign-in", "Your key");

        await clerk.TypeAsync("key", Client.Key(Scratch, "clerk", "caller"));
        await clerk.PressAsync("Sign in");

        await clerk.SeeAsync("calculations", "Choose a calculation");
    }

    [SkippableFact]
    public async Task A_question_is_hidden_while_it_does_not_apply_and_its_answer_does_not_count()
    {
        await using var clerk = await OpenRedundancyFormAsync(Desktop);
        await clerk.ChooseAsync("section", "2008");
        Assert.False(await clerk.Field("lumpSum").IsVisibleAsync());
        await clerk.TypeAsync("mandatoryLumpSum", "999");

        await WorkRedundancyAsync(clerk);

        await clerk.SeeAsync("result-without-hidden", "£37,665.00");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_form_comes_back_as_it_was_typed_until_its_errors_are_mended(int width)
    {
        await using var clerk = await OpenRedundancyFormAsync(width);
        await TypeRedundancyAsync(clerk);
        await clerk.TypeAsync("dateOfBirth", "31");

        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync(
            "form-errors",
            "There is a problem",
            "not a day in the calendar",
            "Lump sum: This is required in the 1995 Section"
        );
        Assert.Equal("5,000", await clerk.Field("pension").InputValueAsync());
        await clerk.TypeAsync("dateOfBirth", "1");
        await clerk.TypeAsync("lumpSum", "£15,000");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("result", "£37,665.00", MarkedReference);
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_sheet_prints_on_A4_with_nothing_to_press(int width)
    {
        await using var clerk = await OpenRedundancyFormAsync(width);
        await WorkRedundancyAsync(clerk);

        var pdf = await clerk.PrintAsync("result");

        Assert.Matches(SizeOfA4, pdf);
        Assert.Equal(0, await clerk.Page.Locator("nav:visible, button:visible, .button:visible").CountAsync());
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_factor_in_the_working_leads_to_its_cell_and_back(int width)
    {
        await using var clerk = await OpenRedundancyFormAsync(width);
        await WorkRedundancyAsync(clerk);

        await clerk.PressAsync("CER4, age 52, month 1");

        await clerk.SeeAsync("factor-used", "its factor marked");
        var marked = await clerk.Page.Locator("#cell").InnerTextAsync();
        marked.Has("6.915");
        await clerk.PressAsync("Back to the calculation");
        await clerk.SeeAsync("result", "£37,665.00");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_case_that_is_changed_to_fall_outside_the_table_is_referred(int width)
    {
        await using var clerk = await OpenRedundancyFormAsync(width);
        await WorkRedundancyAsync(clerk);

        await clerk.PressAsync("Change and recalculate");
        await clerk.TypeDateAsync("dateOfBirth", 1, 6, 1993);
        await clerk.ChooseAsync("replaces-old", "replace");
        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync("no-figure", "Refer the case", "has no factor for 22 years");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_example_is_still_a_trial_after_a_row_is_added_and_removed(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.PressAsync("Final pay control, from pay history");
        await clerk.PressAsync("Example 3");

        await clerk.PressAsync("Add a row");
        await clerk.SeeAsync("form-list", "Row 6");
        await clerk.PressAsync("Remove row 4");
        await clerk.EnterAtAsync(clerk.Field("serviceYears"));

        await clerk.SeeAsync("result-list", "£87,315.45", "Trial");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_filled_template_is_worked_as_a_batch(int width)
    {
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.PressAsync("Batch");
        await clerk.TypeAsync("calculation", "Convert");
        var cases = await clerk.DownloadAsync("Download as CSV");
        await File.AppendAllLinesAsync(
            cases,
            ["A,08/09/1940,09/09/2019,5000", $"{MarkedReference},08/09/40,09/09/2019,5000"]
        );

        await clerk.UploadAsync("cases", cases);
        await clerk.SeeAsync("batch", "Upload your cases");
        await clerk.PressAsync("Start the batch");

        await clerk.SeeAsync("batch-done", "1 of 2 cases has a figure", "two-digit year", MarkedReference);
        using var results = new XLWorkbook(await clerk.DownloadAsync("Download the results"));
        Assert.Equal(513.82, results.Worksheet(1).Cell("D2").GetDouble());
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_case_under_coming_rules_is_asked_their_questions(int width)
    {
        var year = DateTime.UtcNow.Year + 4;
        var rules = Scratch.EditedRules(Commutation.Rules, ("lumpSum", "cashSum"));
        Scratch.Release(rules, "--effective-from", Display.Iso(new LocalDate(year, 4, 1)));
        await using var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.PressAsync("Batch");
        await clerk.SeeAsync("batch-coming", "New rules take effect on 1 April");
        await clerk.GoToAsync("/calculate/" + Commutation.Calculation);
        await clerk.SeeAsync("form-coming", "New rules take effect on 1 April");

        await clerk.TypeDateAsync("dateOfBirth", 8, 9, year - 79);
        await clerk.TypeDateAsync("commutationDate", 9, 9, year);
        await clerk.PressAsync("Calculate");

        await clerk.SeeAsync("form-later", "ask other questions");
        await clerk.TypeAsync("cashSum", "5000");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("result-later", "£513.82");
    }

    /// <summary>All but the lump sum.</summary>
    private static async Task TypeRedundancyAsync(Visitor clerk)
    {
        await clerk.TypeAsync("reference", MarkedReference);
        await clerk.ChooseAsync("section", "1995");
        await clerk.ChooseAsync("normalPensionAge", "60");
        await clerk.TypeDateAsync("dateOfBirth", 1, 6, 1963);
        await clerk.TypeDateAsync("retirementDate", 1, 7, 2015);
        await clerk.TypeAsync("pension", "5,000");
    }

    private static async Task WorkRedundancyAsync(Visitor clerk)
    {
        await TypeRedundancyAsync(clerk);
        await clerk.TypeAsync("lumpSum", "£15,000");
        await clerk.PressAsync("Calculate");
    }

    private async Task<Visitor> OpenRedundancyFormAsync(int width)
    {
        var clerk = await SignInAsync(width, "clerk", "caller");
        await clerk.PressAsync("Employer cost of compulsory early retirement (Northern Ireland)");
        return clerk;
    }
}
