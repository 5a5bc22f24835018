using static Pensions.Rules.Cli.Tests.MadeUpScheme;

namespace Pensions.Rules.Cli.Tests;

/// <summary>Each kind of key, from a file to a figure.</summary>
public sealed class TableKeyTests : IDisposable
{
    private const string Texts = "Category,Factor\nOfficer,1.1\n\"Practitioner, dental\",1.2";
    private const string TaxYears = "Tax year,Factor\n2019-20,1.1\n2020-21,1.2";
    private const string Money = "Pay,Factor\n\"Up to £13,259\",1.1\n\"Over £13,259\",1.2";
    private const string Months = "Age,Factor\n50y 0m to 50y 5m,1.1\n50y 6m to 50y 11m,1.2";
    private const string NothingExpected = """ "expects": { } """;

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData(Texts, "practitioner dental")]
    [InlineData(TaxYears, "2020")]
    [InlineData(TaxYears, "2020/21")]
    [InlineData(Money, "£13,259.01")]
    [InlineData(Money, "over £13259")]
    [InlineData(Months, "50y7m")]
    [InlineData(Months, "50 years and 6 months to 50 years and 11 months")]
    public void A_cell_is_found_by_what_a_person_would_type(string csv, string row)
    {
        scratch.Release(scratch.Table(csv));

        Assert.Equal(1.2m, scratch.Json("factor", FactorSet, "T", "--on", Start, "--row", row).Number("value"));
    }

    [Fact]
    public void Years_alone_do_not_find_a_band_of_months()
    {
        scratch.Release(scratch.Table(Months));

        scratch.Run("factor", FactorSet, "T", "--on", Start, "--row", "50").Expect(2).Error.Has("50y3m");
    }

    [Theory]
    [InlineData(Texts, """ "row": "'Officer'" """)]
    [InlineData(TaxYears, """ "row": "taxYearOf(on)" """)]
    [InlineData(Money, """ "row": "13259" """)]
    [InlineData(Months, """ "row": "50", "month": "5" """)]
    [InlineData("Age,60,65\n50,1.2,1.1", """ "row": "50", "columnFrom": "65" """)]
    public void A_workflow_reads_it(string csv, string keys)
    {
        scratch.Release(scratch.Table(csv));
        scratch.Release(scratch.Workflow(NothingExpected, $$"""{ "let": "x", "table": "f.T", {{keys}} }"""));

        Assert.Equal(1.1m, scratch.Json("calc", "test/main", "--input", $"on={Start}").Number("outputs.x"));
    }

    [Fact]
    public void A_gap_between_bands_that_are_read_is_refused()
    {
        scratch.Release(scratch.Table(Money));
        scratch.Release(scratch.Workflow(NothingExpected, """{ "let": "x", "table": "f.T", "row": "1" }"""));

        scratch.Refusal(scratch.Table("Pay,Factor\nUp to £99,1.1\n£200+,1.2")).Has("no row for £100 to £199");
    }

    [Theory]
    [InlineData(Texts)]
    [InlineData(TaxYears)]
    [InlineData(Money)]
    [InlineData(Months)]
    public void An_export_imports_to_the_same_release(string csv)
    {
        var id = scratch.Release(scratch.Table(csv));
        scratch.Run("release", "export", id, "--out", scratch.At("out")).Expect(0);

        Assert.Equal(id, scratch.Draft(scratch.At("out"), "--db", scratch.At("other.db")));
    }

    [Theory]
    [InlineData(Texts, "Officer")]
    [InlineData(TaxYears, "2019/20")]
    [InlineData(Money, "Up to £13,259")]
    [InlineData(Months, "50 years and 0 months to 50 years and 5 months")]
    public void A_diff_names_the_row_that_changes(string csv, string row)
    {
        scratch.Release(scratch.Table(csv));
        var draft = scratch.Draft(scratch.Table(csv.Replace("1.1", "1.0", StringComparison.Ordinal)));

        Assert.Equal([row], scratch.Json("release", "diff", draft).Each("changes", "row"));
    }

    [Theory]
    [InlineData("text", "Grade,Factor\n7,1.1\n8a,1.2", "8A")]
    [InlineData("money-band", "Pay,Factor\n0,1.1\n13260,1.2", "20000")]
    [InlineData("tax-year", "Year,Factor\n2019-2020,1.2", "2019")]
    public void A_release_folder_can_say_which_kind_it_is(string key, string csv, string row)
    {
        scratch.Write($"{Start}/T.csv", csv);
        scratch.Write(
            $"{Start}/release.json",
            $$"""{ "set": "{{FactorSet}}", "tables": { "T": { "key": "{{key}}" } } }"""
        );
        scratch.Release(scratch.At(Start));

        Assert.Equal(1.2m, scratch.Json("factor", FactorSet, "T", "--on", Start, "--row", row).Number("value"));
    }

    [Theory]
    [InlineData("text", "Officer", """ "row": "'officer'" """)]
    [InlineData("tax-year", "2019/20", """ "row": "2019" """)]
    [InlineData("money-band", "Up to £100", """ "row": "99.5" """)]
    [InlineData("years-months-band", "50y 0m to 50y 5m", """ "row": "50", "month": "2" """)]
    public void An_example_can_make_one_up(string kind, string key, string keys)
    {
        var set = $$""" "optionalTables": { "T": { "key": "{{kind}}" } } """;
        var folder = Path.GetDirectoryName(scratch.Workflow(set, $$"""{ "let": "x", "table": "f.T", {{keys}} }"""))!;
        scratch.Write(
            Path.Combine(folder, "examples.json"),
            $$"""
            { "examples": [{
              "name": "Made up", "inputs": { "on": "{{Start}}" }, "outcome": "calculated", "outputs": { "x": 2 },
              "testFactors": [{ "set": "{{FactorSet}}", "table": "T", "key": "{{kind}}", "rows": { "{{key}}": 2 } }]
            }] }
            """
        );

        scratch.Run("rules", "check", folder).Expect(0).Output.Has("1 of 1");
    }

    public void Dispose() => scratch.Dispose();
}
