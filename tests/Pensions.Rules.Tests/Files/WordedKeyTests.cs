using Pensions.Rules.Files;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Tests.Files;

/// <summary>Tables keyed by text, tax years, and bands of money or of months. The figures are made up.</summary>
public sealed class WordedKeyTests : IDisposable
{
    private const string Pay = "Pay,Rate\n\"Up to £13,259\",5%\n\"£13,260 to £26,831\",6%\n\"£26,832 and above\",7%";
    private const string Ages =
        "Age,Male\nfrom,\n50 years and 0 months to 50 years and 5 months,3.1\n50y 6m - 51y 1m,3.2";

    private readonly Scratch scratch = new();
    private readonly List<Finding> findings = [];

    [Theory]
    [InlineData("Category,Factor\nOfficer,1.1\nPractitioner,1.2", "text: Officer|Practitioner")]
    [InlineData("Section,Factor\n2008 Section,16\n1995 Section,19", "text: 2008 Section|1995 Section")]
    [InlineData("Item,Reduction\nAge reduction,0.5%\n,A footnote about 10 years", "text: Age reduction")]
    [InlineData("Scheme,NHS\n\nGrade,60,65\nA,1,2\nB,3,4\nSource,GAD", "text: A|B")]
    [InlineData("Grade,Factor\nA,n/a\nB,1.2\nIssued,1 April 2024", "text: B")]
    [InlineData("Grade,Closed on\nA,2020-01-31\nB,2021-01-31", "text: A|B")]
    [InlineData("Tax year,Limit\n2020-21,2\n2019/20,1\n2021/2022,3", "tax-year: 2019/20|2020/21|2021/22")]
    [InlineData("Year,Limit\n1999-2000,1\n2000-2001,2", "tax-year: 1999/00|2000/01")]
    [InlineData("Year,Limit\n2016/17 to 2019/20,1\n2020/21 onwards,2", "tax-year: 2016/17 to 2019/20|2020/21 onwards")]
    [InlineData("Year,Limit\n2015-2016,1\n2017-2018,2", "band: 2015-2016|2017-2018")]
    [InlineData(Pay, "money-band: Up to £13,259|£13,260 to £26,831|£26,832 and above")]
    [InlineData("Pay,Rate\n£0 - £99.99,1\n£100+,2", "money-band: £0 to £99.99|£100 and above")]
    [InlineData("Pay (£),Rate\n0 to 99.99,1\n100 and over,2", "money-band: £0 to £99.99|£100 and above")]
    [InlineData("Pay,Rate\n£500.00,2\n£0,1", "money-band: £0|£500")]
    [InlineData("Pay (£),Rate\n0,1\n500,2", "whole: 0|500")]
    [InlineData("Factor,Grade\n1.1,A\n1.2,B", "text: A|B")]
    [InlineData("Factor,Tax year\n1.1,2019/20\n1.2,2020/21", "tax-year: 2019/20|2020/21")]
    [InlineData("Grade,Age 60,Age 65\nA,12,13\nB,14,15", "text: A|B")]
    [InlineData("Pay,Rate,Remarks\n£0,1.1,low pay\n£500,1.2,high pay", "money-band: £0|£500")]
    [InlineData("Tier,Pay,Rate\n1,Up to £99,5%\n2,Over £99,6%", "whole: 1|2")]
    [InlineData("Factor,Age,Remarks\n1.1,50,first row\n1.2,51,second row", "whole: 50|51")]
    [InlineData("Sex,Age,Factor\nMale,50,1.1\nMale,51,1.2", "whole: 50|51")]
    [InlineData(
        Ages,
        "years-months-band: 50 years and 0 months to 50 years and 5 months|50 years and 6 months to 51 years and 1 month"
    )]
    [InlineData("Age,Male\n67 years and 0 monmths,3.1", "years-months-band: 67 years and 0 months")]
    public void The_kind_of_key_is_told_from_the_keys(string csv, string expected)
    {
        var table = Read(csv);

        var keys = string.Join('|', table.Rows.Select(row => row.Key));
        Assert.Equal(expected, $"{FactorTable.KeyKinds[(int)table.Key]}: {keys}");
    }

    [Theory]
    [InlineData("Age,Factor\n59,1.0\n6O,1.1\n61,1.2", "bad-key")]
    [InlineData("Age,Factor\n50,1.0\n5 1,1.1", "bad-key")]
    [InlineData("Term,Factor\n59,1.0\n6O,1.1", "bad-key")]
    [InlineData("Term,Factor\n6O,1.1", "not-a-table")]
    [InlineData("Age,Factor\nfifty,1.0\nsixty,1.1", "not-a-table")]
    [InlineData("Age,Factor\n59,1.0\n£60,1.1\n61,1.2", "bad-key")]
    [InlineData("Grade,Factor\nBand A,1.0\nband-a,1.1", "repeated-key")]
    [InlineData("Grade,Factor\nA,1.0\nB,to follow\nC,1.2", "not-a-number")]
    [InlineData("Grade,Factor\nA,..729\nB,1.2", "not-a-number")]
    [InlineData("Grade,Factor\nA,1.0\n,1.1\nC,1.2", "bad-key")]
    [InlineData("Grade,Factor\nA,1.0\n=B,1.1", "bad-key")]
    [InlineData("A,1.0\nB,1.1\nC,1.2", "not-a-table")]
    [InlineData("Year,Limit\n2019/20,NaN\n2020/21,2", "not-a-number")]
    [InlineData("Year,Limit\n2019/20,1\n2020/22,2\n2021/22,3", "bad-key")]
    [InlineData("Year,Limit\n2019/20,1\n2019-20,2", "repeated-key")]
    [InlineData("Pay,Rate\n£0 to £100,1\n£100 to £200,2", "repeated-key")]
    [InlineData("Pay,Rate\nUpp to £99,1\n£100 to £199,2\n£200+,3", "bad-key")]
    [InlineData("Pay,Rate\n£0 to £99,1\n£100 to £199,2\nOvre £199,3", "bad-key")]
    [InlineData("Pay,Rate\nUp to £13,259,5%\n£14000+,6%", "stray-cell")]
    [InlineData("Age,Male\n50y 0m to 50y 6m,1\n50y 6m to 50y 11m,2", "repeated-key")]
    public void A_fault_is_an_error(string csv, string code)
    {
        ReadOrNull(csv);

        Assert.Equal(code, findings.First(finding => finding.IsError()).Code);
    }

    [Theory]
    [InlineData("Grade,Factor\nA,to follow\nB,1.2")]
    [InlineData("Grade,Factor\nA,1.1\nB,to follow")]
    public void A_row_of_words_at_either_end_is_not_lost_in_silence(string csv)
    {
        ReadOrNull(csv);

        Assert.Equal("row-ignored", findings.Single().Code);
    }

    [Theory]
    [InlineData(Pay, "13259", 0)]
    [InlineData(Pay, "13259.50", -1)]
    [InlineData(Pay, "13260", 1)]
    [InlineData(Pay, "9000000", 2)]
    [InlineData("Pay,Rate\nUnder £100,1\n£100 to £200,2\nOver £200,3", "99.999", 0)]
    [InlineData("Pay,Rate\nUnder £100,1\n£100 to £200,2\nOver £200,3", "200", 1)]
    [InlineData("Pay,Rate\nUnder £100,1\n£100 to £200,2\nOver £200,3", "200.001", 2)]
    [InlineData("Pay,Rate\n£10,1\n£500,2", "9.99", -1)]
    [InlineData("Pay,Rate\n£10,1\n£500,2", "499.995", 0)]
    [InlineData("Pay,Rate\n£10,1\n£500,2", "500", 1)]
    public void An_amount_is_in_the_band_that_states_it(string csv, string amount, int row) =>
        Assert.Equal(row, Read(csv).RowOfAmount(decimal.Parse(amount, CultureInfo.InvariantCulture)));

    [Theory]
    [InlineData(49, 11, -1)]
    [InlineData(50, 5, 0)]
    [InlineData(50, 6, 1)]
    [InlineData(51, 1, 1)]
    [InlineData(51, 2, -1)]
    [InlineData(49, 12, -1)]
    public void An_age_is_in_the_band_of_its_month(int years, int months, int row) =>
        Assert.Equal(row, Read(Ages).RowOf(years, months));

    [Theory]
    [InlineData(Pay, "")]
    [InlineData("Pay,Rate\n£0 to £99.99,1\n£100+,2", "")]
    [InlineData("Pay,Rate\n£0 to £99.90,1\n£100+,2", "£99.91 to £99.99")]
    [InlineData("Pay,Rate\n£0 to £99,1\n£110+,2", "£100 to £109")]
    [InlineData("Pay,Rate\nUnder £100,1\nOver £100,2", "£100")]
    [InlineData("Year,Limit\n2019/20,1\n2021/22,2", "2020/21")]
    [InlineData("Age,Male\n50y 0m to 50y 4m,1\n50y 6m to 50y 11m,2", "50 years and 5 months")]
    public void What_no_band_covers_is_a_gap(string csv, string gap) =>
        Assert.Equal(gap, string.Concat(Read(csv).Gaps()));

    [Theory]
    [InlineData("60,65", 65, 1)]
    [InlineData("60,65", 62, -1)]
    [InlineData("Age 60,Age 65", 60, 0)]
    [InlineData("Age under 60,Age 60 to 64,Age 65 and over", 62, 1)]
    [InlineData("50-60,60-70", 60, -1)]
    [InlineData("Male 60,Female 65", 60, -1)]
    [InlineData("Before 60,Before 65", 60, -1)]
    public void A_number_finds_a_column_only_beyond_doubt(string headings, int number, int column)
    {
        var cells = string.Join(',', headings.Split(',').Select(_ => "1.5"));

        Assert.Equal(column, Read($"Age,{headings}\n50,{cells}").ColumnFor(number));
    }

    [Fact]
    public void A_new_issue_takes_the_spelling_of_the_last()
    {
        var last = Read("Grade,Factor\nBand A,1.1");

        Assert.Equal("Band A", ReadOrNull("Grade,Factor\nBAND-A,1.2", last)!.Rows.Single().Key);
    }

    [Fact]
    public void Thresholds_saved_without_pound_signs_are_still_money()
    {
        var last = Read("Pay,Rate\n£0,1\n£500,2");

        Assert.Equal(KeyKind.MoneyBand, ReadOrNull("Pay,Rate\n0,1\n600,2", last)!.Key);
    }

    [Fact]
    public void Ages_in_place_of_thresholds_are_not_money()
    {
        var last = Read("Pay,Rate\n£0,1\n£500,2");

        Assert.Equal(KeyKind.Whole, ReadOrNull("Age,Rate\n50,1\n51,2", last)!.Key);
    }

    public void Dispose() => scratch.Dispose();

    private FactorTable Read(string csv)
    {
        var table = ReadOrNull(csv);
        Assert.DoesNotContain(findings, finding => finding.Code != "column-ignored");
        return table!;
    }

    private FactorTable? ReadOrNull(string csv, FactorTable? known = null)
    {
        var found = FoundTable.AllIn(SourceFile.At(scratch.Write("T.csv", csv))).Single();
        return found.Read("T", known, new TableLabels(), findings);
    }
}
