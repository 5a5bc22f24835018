namespace Pensions.Rules.Cli.Tests.Exercises;

public sealed class ScenarioTests : ExerciseTest
{
    [Fact]
    public void A_value_for_every_row_needs_no_column()
    {
        Assert.Equal(3 * 513.82m, Report(Staff.Three, OneSum).Number("totals.0.total"));
    }

    [Fact]
    public void A_value_for_every_row_takes_the_place_of_the_file_s_and_says_so()
    {
        var report = Report("reference,dateOfBirth,commutationDate,lumpSum\nA,08/09/1940,09/09/2019,none\n", OneSum);

        Assert.Equal(513.82m, report.Number("totals.0.total"));
        Assert.Single(report.Texts("warnings")).Has("own values for 'lumpSum' were not used");
    }

    [Fact]
    public void A_given_amount_is_not_read_by_the_file_s_decimal_comma()
    {
        const string Cases = "reference;section;retirementDate;pension;takeMaximum\nA;2008;2020-09-01;10000,00;yes\n";
        var file = Scratch.Write("commas.csv", Cases);

        RunFile(LumpSums.Calculation, file, "out.jsonl", "--input", "Pension debit a year=2,000").Expect(0);

        var result = JsonElement.Parse(File.ReadAllText(Scratch.At("out.jsonl")));
        Assert.Equal(LumpSums.WithDebit, result.Number("outputs.maximumAdditionalLumpSum"));
    }

    [Fact]
    public void Each_scenario_has_its_own_totals_and_nothing_is_added_across_them()
    {
        var report = Report(Staff.Three, TwoSums);

        Assert.Empty(report.Items("totals"));
        Assert.Equal(3 * 513.82m, report.Number("scenarios.0.totals.0.total"));
        Assert.Equal(3 * 1027.64m, report.Number("scenarios.1.totals.0.total"));
    }

    [Fact]
    public void Scenarios_are_recorded_as_quotes()
    {
        Run(Staff.Three, TwoSums).Expect(0);

        Assert.Equal(Enumerable.Repeat("quote", 6), Scratch.Json("audit", "list").Each("records", "status"));
    }

    [Fact]
    public void A_varied_date_is_in_a_column_of_its_name_as_ISO()
    {
        Run(Staff.Three, [.. OneSum, "--vary", "commutationDate=9/9/2019", "--vary", "commutationDate=1 Oct 2019"]);

        Assert.EndsWith(",messages,checks,store,commutationDate", Results[0], StringComparison.Ordinal);
        Assert.Equal(["2019-09-09", "2019-10-01"], Results[1..3].Select(row => row.Split(',')[^1]));
    }

    [Fact]
    public void Two_varied_inputs_give_every_combination()
    {
        var report = Report(
            Staff.Three,
            [.. TwoSums, "--vary", "commutationDate=9/9/2019", "--vary", "commutationDate=1/10/2019"]
        );

        Assert.Equal(
            ["5000", "5000", "10000", "10000"],
            report.Items("scenarios").Select(each => each.Get("values").Text("lumpSum"))
        );
    }

    [Fact]
    public void A_kept_column_is_in_the_results_and_nowhere_in_the_store()
    {
        var ran = Run(Staff.Three, [.. OneSum, "--keep", "Name", "--keep", "team"]);

        Assert.EndsWith($",{Staff.Name},Estates", Results[1], StringComparison.Ordinal);
        Assert.False(Scratch.Holds(Staff.Name));
        ran.Error.Lacks("was ignored");
    }

    [Fact]
    public void A_kept_field_of_JSON_Lines_is_no_part_of_its_case()
    {
        var cases = Scratch.Write("cases.jsonl", Commutation.Case().Replace("{", $"{{\"name\":\"{Staff.Name}\","));

        RunFile(Commutation.Calculation, cases, "out.jsonl", "--keep", "name").Expect(0);

        Assert.Equal(Staff.Name, JsonElement.Parse(File.ReadAllText(Scratch.At("out.jsonl"))).Get("kept").Text("name"));
        Assert.False(Scratch.Holds(Staff.Name));
    }

    [Fact]
    public void A_kept_column_never_takes_the_heading_of_another()
    {
        Run(Staff.Three.Replace("Name", "id"), [.. OneSum, "--keep", "id"]);

        Assert.EndsWith(",store,id (kept)", Results[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_kept_formula_stays_text()
    {
        Run(Staff.Csv(Staff.Row("A", name: "=1+1")), [.. OneSum, "--keep", "Name"]);

        Assert.EndsWith(",'=1+1", Results[1], StringComparison.Ordinal);
    }

    [Fact]
    public void Groups_ignore_capitals_and_are_within_each_scenario()
    {
        var report = Report(Staff.Three, [.. TwoSums, "--group-by", "Team"]);

        Assert.Equal(["Estates", "Wards", "Estates", "Wards"], report.Each("groups", "group"));
        Assert.Equal(
            [1027.64m, 513.82m, 2055.28m, 1027.64m],
            report.Items("groups").Select(group => group.Number("totals.0.total"))
        );
    }

    [Fact]
    public void The_same_values_typed_another_way_with_other_columns_kept_are_the_same_batch()
    {
        Run(Staff.Three, OneSum);

        Run(Staff.Three, "--input", "lumpSum=£5,000.00", "--group-by", "Team").Expect(0);

        Assert.Equal(3, Records);
    }

    [Fact]
    public void Scenarios_are_the_same_batch_whether_or_not_quotes_are_asked_for()
    {
        Run(Staff.Three, TwoSums);

        Run(Staff.Three, [.. TwoSums, "--quote"]).Expect(0);

        Assert.Equal(6, Records);
    }

    [Fact]
    public void Another_value_is_another_batch()
    {
        Run(Staff.Three, OneSum);

        Assert.Equal(3 * 1027.64m, Report(Staff.Three, "--input", "lumpSum=10000").Number("totals.0.total"));
    }

    [Theory]
    [InlineData("Did you mean 'lumpSum'?", "--input", "lumpSun=5000")]
    [InlineData("is given no value", "--input", "lumpSum=")]
    [InlineData("write it as name=value", "--vary", "5000")]
    [InlineData("is not a day in the calendar", "--vary", "commutationDate=31/9/2019")]
    [InlineData("give it in the file", "--input", "reference=A")]
    [InlineData("is given twice", "--vary", "lumpSum=5000", "--vary", "lumpSum=5,000")]
    [InlineData("is given twice", "--vary", "lumpSum=5000", "--input", "lumpSum=1")]
    [InlineData("The file has 'reference', 'Name'", "--input", "lumpSum=1", "--keep", "Surname")]
    [InlineData("must end in .zip", "--input", "lumpSum=1", "--sheets", "sheets.pdf")]
    [InlineData("cannot be written", "--input", "lumpSum=1", "--failed", "no/such/folder.csv")]
    public void A_slip_in_an_option_stops_the_batch_before_it_starts(string cause, params string[] options)
    {
        Run(Staff.Three, options).Expect(2).Error.Has(cause);

        Assert.Equal(0, Records);
    }

    [Fact]
    public void Too_many_scenarios_are_refused()
    {
        var options = Enumerable.Range(1, 101).SelectMany(sum => new[] { "--vary", $"lumpSum={sum}" });

        Run(Staff.Three, [.. options]).Expect(2).Error.Has("at most 100 scenarios");
    }

    [Fact]
    public void Too_many_groups_are_refused()
    {
        var rows = Enumerable.Range(0, 2501).Select(number => Staff.Row($"S-{number}"));

        Run(Staff.Csv(rows), [.. TwoSums, "--group-by", "reference"]).Expect(2).Error.Has("more than 5,000 subtotals");
    }

    [Fact]
    public void The_text_says_who_has_no_figure_and_what_the_totals_leave_out()
    {
        var cases = Staff.Csv(Staff.Row("A"), Staff.Row("OLD", born: "08/09/1915"), Staff.Row("BAD", born: "?"));

        var text = Run(cases, OneSum).Output;

        text.Has(
            "1 of 3 cases has a figure",
            "Line 3 (OLD): Refer.",
            "leave out 1 case that failed and 1 case with no figure"
        );
    }

    [Fact]
    public void A_batch_says_that_a_draft_waits()
    {
        Scratch.Draft(Scratch.Reissue(at79: 10));

        Run(Staff.Three, OneSum).Error.Has("waits for approval");
    }
}
