namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>
/// A list whose rows are shown beneath their name. In the example, rows 1 to 3 are A's, and 4 and 5 B's.
/// </summary>
public sealed class RowGroupTests : PageTest
{
    private const string Example = "/calculate/nhs-scotland/final-pay-control?example=Example 3";
    private const string Charge = "£87,315.45";

    [Fact]
    public async Task Each_name_is_asked_for_once()
    {
        var form = await GetAsync(Example);

        Assert.Equal(["pay.1.employer=A", "pay.4.employer=B"], NamesOn(form));
    }

    [Fact]
    public async Task A_name_that_is_changed_is_changed_for_all_its_rows()
    {
        var form = await GetAsync(Example);

        var sheet = await form.SubmitAsync(("pay.1.employer", "Lothian"));

        sheet.Words.Has(Charge, "Lothian 4", "Lothian 3", "Lothian 2");
    }

    [Fact]
    public async Task A_row_is_added_at_the_end_of_its_own_group()
    {
        var form = await GetAsync(Example);

        var again = await form.SubmitAsync(("form-action", "add:pay:3"));

        Assert.Equal(["pay.1.employer=A", "pay.5.employer=B"], NamesOn(again));
        Assert.Equal("", again.Fields["pay.4.amount"]);
    }

    [Fact]
    public async Task A_row_that_is_left_empty_does_not_count()
    {
        var longer = await (await GetAsync(Example)).SubmitAsync(("form-action", "add:pay:3"));

        var sheet = await longer.SubmitAsync();

        sheet.Words.Has(Charge, "Trial");
    }

    [Fact]
    public async Task Removing_a_group_s_first_row_keeps_its_name()
    {
        var form = await GetAsync(Example);

        var again = await form.SubmitAsync(("form-action", "remove:pay:1"));

        Assert.Equal(["pay.1.employer=A", "pay.3.employer=B"], NamesOn(again));
    }

    [Fact]
    public async Task Groups_that_have_no_names_yet_stay_apart()
    {
        var form = await GetAsync(Example);

        var again = await form.SubmitAsync(("pay.1.employer", ""), ("pay.4.employer", ""), ("form-action", "add:pay"));

        Assert.Equal(["pay.1.employer=", "pay.4.employer=", "pay.6.employer="], NamesOn(again));
    }

    [Fact]
    public async Task A_missing_name_is_told_once()
    {
        var form = await GetAsync(Example);

        var again = await form.SubmitAsync(("pay.4.employer", ""));

        again.Words.Has("There is a problem Pay history, Employer 2: This is required. GAD");
    }

    [Fact]
    public async Task A_page_that_names_every_row_still_works()
    {
        var form = await GetAsync(Example);
        var noGroups = Enumerable.Range(1, 5).Select(row => ($"pay.{Display.Digits(row)}.in-group", ""));

        var sheet = await form.SubmitAsync([
            .. noGroups,
            ("pay.2.employer", "A"),
            ("pay.3.employer", "A"),
            ("pay.5.employer", "B"),
        ]);

        sheet.Words.Has(Charge, "Trial");
    }

    [Fact]
    public async Task A_record_whose_names_alternate_is_shown_with_each_once()
    {
        var form = await GetAsync(await RecordAlternatingAsync() + "/change");

        Assert.Equal(["pay.1.employer=A", "pay.2.employer=B"], NamesOn(form));
    }

    [Fact]
    public async Task A_record_whose_names_alternate_is_sent_back_in_its_own_order()
    {
        var form = await GetAsync(await RecordAlternatingAsync() + "/recalculate");

        var comparison = await form.SubmitAsync();

        comparison.Words.Has("No change");
        comparison.Words.Lacks("Corrected input");
    }

    [Fact]
    public async Task A_check_on_a_record_whose_names_alternate_is_beside_its_own_row()
    {
        var form = await GetAsync(await RecordAlternatingAsync() + "/recalculate");
        var comparison = await form.SubmitAsync(("pay.4.amount", "600,000"));

        var again = await GetAsync(PathOf(comparison).Replace("comparison", "change", StringComparison.Ordinal));

        again.Html.Has("id=\"f-pay-4-amount-check\"");
        Assert.Equal("600,000.00", again.Fields["pay.4.amount"]);
    }

    [Fact]
    public async Task A_list_with_one_row_for_each_name_is_not_grouped()
    {
        var form = await GetAsync(Example);

        var again = await form.SubmitAsync(("form-action", "add:ceasedEmployers"));

        again.Words.Has("Row 1 Employer that had ceased There was a change of employment");
    }

    private static IEnumerable<string> NamesOn(ShownPage form) =>
        form
            .Fields.Where(box => box.Key.EndsWith(".employer", StringComparison.Ordinal))
            .Select(box => $"{box.Key}={box.Value}");

    /// <summary>The example, with rows 2 and 4 changed over.</summary>
    private async Task<string> RecordAlternatingAsync()
    {
        var form = await GetAsync(Example);
        var sheet = await form.SubmitAsync([
            .. Row(2, "B", year: "2", "45000", days: "184"),
            .. Row(4, "A", year: "3", "60000", days: ""),
            ("pay.5.employer", "B"),
        ]);
        sheet.Words.Has(Charge);
        return PathOf(sheet);
    }

    private static (string Name, string Value)[] Row(int row, string name, string year, string amount, string days)
    {
        var prefix = $"pay.{Display.Digits(row)}.";
        return
        [
            (prefix + "employer", name),
            (prefix + "year", year),
            (prefix + "amount", amount),
            (prefix + "days", days),
        ];
    }
}
