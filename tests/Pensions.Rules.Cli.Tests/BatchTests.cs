using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests;

public sealed class BatchTests : IDisposable
{
    private const string Heading =
        "reference,section,normalPensionAge,dateOfBirth,retirementDate,pension,lumpSum,hasDependentChild\n";
    private const string Clean =
        Heading + "007,1995,60,1963-06-01,2015-07-01,5000.00,15000,no\n008,2008,,1955-04-01,2015-07-01,2000,,yes\n";

    private readonly Scratch scratch = new();

    /// <summary>Each holds the guidance's examples A and B.</summary>
    [Theory]
    [InlineData(Clean, "utf-8")]
    [InlineData(
        "Redundancies, 2015\n\nReference,SECTION,Normal pension age,Date of Birth,retirement_date,Pension a year,Lump sum,Has a dependent child,\n\n"
            + "007,1995 Section,60,01/06/1963,1-Jul-2015,\"£5,000.00\",\"£15,000\",N,\n,,,\n008,2008,,1 April 1955,01/07/2015,\" £2,000 \",,Y,\n\nPrepared by payroll\n",
        "windows-1252"
    )]
    [InlineData(
        "reference;section;normalPensionAge;dateOfBirth;retirementDate;pension;lumpSum\r\n007;1995;60;01.06.1963;01.07.2015;5.000,00;15000,00\r\n008;2008;;01.04.1955;01.07.2015;2000;\r\n",
        "utf-8"
    )]
    [InlineData(
        "pension\treference\tsection\tnormalPensionAge\tdateOfBirth\tretirementDate\tlumpSum\n5000\t007\t1995\t60\t1/6/1963\t1/7/2015\t15000\n2000\t008\t2008\t65\t1/4/1955\t1/7/2015\t0",
        "utf-16"
    )]
    public void A_file_as_people_save_it_gives_the_clean_answers(string text, string encoding) =>
        AssertExamples(
            scratch.Write(
                "cases.csv",
                text,
                CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding)
            )
        );

    [Fact]
    public void Excel_and_JSON_Lines_give_the_same_answers()
    {
        AssertExamples(scratch.Workbook("cases.xlsx", book => book.AddWorksheet("Cases")
                    .Put(Workbooks.Cells(Heading), 2)
                    .Put(
                        [
                            [7, 1995, 60, new DateTime(1963, 6, 1), new DateTime(2015, 7, 1), 5000, 15000, false],
                            ["008", "2008", "", new DateTime(1955, 4, 1), "01/07/2015", 2000],
                        ],
                        3
                    )
                    .Cell("A3")
                    .Style.NumberFormat.Format = "000"));
        AssertExamples(
            scratch.Write(
                "cases.jsonl",
                """
                {"reference":"007","section":1995,"normalPensionAge":60,"dateOfBirth":"1963-06-01","retirementDate":"2015-07-01","pension":5000,"lumpSum":15000}

                {"reference":"008","section":"2008","dateOfBirth":"1955-04-01","retirementDate":"2015-07-01","pension":2000}
                """
            )
        );
    }

    [Theory]
    [InlineData("1963-06-01", "06/23/1963", "month first")]
    [InlineData("hasDependentChild", "hasDependantChild", "Did you mean 'hasDependentChild'?")]
    [InlineData("hasDependentChild", "Pension debit per year (£)", "Did you mean 'pensionDebit'?")]
    [InlineData(",pension,", ",Pension (gross),", "no column for 'pension'")]
    [InlineData("007", "\"007", "never closed")]
    public void A_fault_in_the_whole_file_stops_the_run_before_it_starts(string old, string now, string cause)
    {
        Batch(scratch.Write("cases.csv", Clean.Replace(old, now, StringComparison.Ordinal)))
            .Expect(2)
            .Error.Has("cases.csv", cause);
        Assert.Equal(0, scratch.Json("audit", "verify").Number("records"));
        Assert.Empty(Directory.GetFiles(scratch.Folder, "*out.*"));
    }

    [Fact]
    public void A_bad_row_costs_only_that_row()
    {
        var ran = Batch(
                scratch.Write(
                    "cases.csv",
                    Clean.Replace("hasDependentChild", "Ward", StringComparison.Ordinal)
                        + "009,1995,60,01/06/63,2015-07-01,1,1,\n010,1995,60,1963-06-01,2015-07-01,5,000,15000,\n=1+1,1995,60,1993-06-01,2015-07-01,1,1,\n"
                ),
                "out.csv"
            )
            .Expect(2);
        ran.Error.Has("'Ward' is not an input", "Line 4", "two-digit year", "Line 5");
        ran.Output.Has("3 recorded", "£46,385.00");
        var rows = File.ReadAllLines(scratch.At("out.csv")).Select(line => line.Split(',')).ToList();
        Assert.Equal(
            ["reference outcome", "007 calculated", "008 calculated", "009 invalid", "010 invalid", "'=1+1 refer"],
            rows.Select(row => $"{row[0]} {row[2]}")
        );
        Assert.Contains("instalmentDates.5", rows[0]);
        Assert.Equal(["messages", "checks", "store"], rows[0][^3..]);
    }

    [Fact]
    public void Rows_that_share_a_reference_are_one_case_and_late_lists_get_their_columns()
    {
        // The last case is the guidance's example 4. The 600 before it have one employer, and fill more than one commit.
        const string Member = "retirement,1958-05-01,2019-04-30,2019-05-01,32,2%,2%,2%";
        var rows = Enumerable
            .Range(0, 600)
            .Select(n => $"{n},{Member},A,1,30000")
            .Append($"X,{Member},A,4,29000")
            .Concat(
                new[]
                {
                    "A,3,30000",
                    "A,2,31000",
                    "A,1,30000",
                    "B,4,20000",
                    "B,3,28000",
                    "B,2,30000",
                    "B,1,32000",
                }.Select(pay => $"X,,,,,,,,,{pay}")
            );
        var path = scratch.Write(
            "pay.csv",
            string.Join(
                '\n',
                rows.Prepend(
                    "reference,event,dateOfBirth,lastDayOfEmployment,calculationDate,serviceYears,cpiYear1,cpiYear2,cpiYear3,pay.employer,year,amount"
                )
            )
        );
        Assert.Equal(
            601,
            scratch
                .Json("batch", "nhs-scotland/final-pay-control", path, "--out", scratch.At("out.xlsx"))
                .Number("recorded")
        );

        using var book = new XLWorkbook(scratch.At("out.xlsx"));
        var column = book.Worksheet(1)
            .Row(1)
            .Cells()
            .Single(cell => cell.GetText() == "charges.2.charge")
            .Address.ColumnNumber;
        Assert.Equal(74040.96, book.Worksheet(1).Cell(602, column).GetDouble());
        Assert.Equal(601, scratch.Json("audit", "verify").Number("records"));
    }

    [Fact]
    public void The_same_file_is_the_same_batch_on_its_first_knowledge_until_asked_again()
    {
        string[] batch =
        [
            "batch",
            Commutation.Calculation,
            scratch.Write("cases.jsonl", Commutation.Case()),
            "--out",
            scratch.At("out.jsonl"),
        ];
        JsonElement Result() => JsonElement.Parse(File.ReadAllText(scratch.At("out.jsonl")));
        scratch.Run(batch).Expect(0);
        var first = Result();
        scratch.Release(scratch.Reissue(10));

        scratch.Run([.. batch, "--trace"]).Expect(0).Error.Has("run before", "has changed since");
        Assert.Equal(first.Text("id"), Result().Text("id"));
        Assert.Equal(513.82m, Result().Pension());
        Assert.False(Result().Get("trial").GetBoolean());
        Assert.Null(first.Field("trace"));
        Assert.Contains("factor", Result().Each("trace", "step"));
        scratch.Run([.. batch, "--again"]).Expect(0);
        Assert.Equal(500m, Result().Pension());
        Assert.Equal(2, scratch.Json("audit", "verify").Number("records"));
    }

    [Fact]
    public void The_output_may_not_be_the_input_or_the_store()
    {
        var path = scratch.Write("cases.csv", Clean);
        Batch(path, "./cases.csv").Expect(2).Error.Has("being read");
        Batch(path, "store.db").Expect(2).Error.Has("is the store");
        Assert.Equal(Clean, File.ReadAllText(path));
    }

    [Fact]
    public void A_template_filled_in_is_a_batch()
    {
        scratch.Json("describe", Commutation.Calculation, "--template", scratch.At("t.xlsx"));
        using (var book = new XLWorkbook(scratch.At("t.xlsx")))
        {
            book.Worksheet(1)
                .Put(
                    [
                        ["01", new DateTime(1940, 9, 8), new DateTime(2019, 9, 9), 5000],
                    ],
                    2
                );
            book.Save();
        }

        Assert.Equal(
            513.82m,
            scratch
                .Json("batch", Commutation.Calculation, scratch.At("t.xlsx"), "--out", scratch.At("out.csv"))
                .Number("totals.0.total")
        );
        Assert.Equal(
            "reference,dateOfBirth,commutationDate,lumpSum\r\n",
            scratch.Run("describe", Commutation.Calculation, "--template").Output
        );
    }

    public void Dispose() => scratch.Dispose();

    private Ran Batch(string cases, string output = "out.jsonl") =>
        scratch.Run("batch", Members.Calculation, cases, "--out", scratch.At(output));

    private void AssertExamples(string cases)
    {
        Batch(cases).Expect(0);
        Assert.Equal(
            [("007", 37665m), ("008", 8720m)],
            File.ReadLines(scratch.At("out.jsonl"))
                .Select(line => JsonElement.Parse(line))
                .Select(result => (result.Text("reference")!, result.Number("outputs.employerCost")))
        );
    }
}
