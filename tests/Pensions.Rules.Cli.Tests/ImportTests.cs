namespace Pensions.Rules.Cli.Tests;

public sealed class ImportTests : IDisposable
{
    private const string Pays = "nhs-ew/scheme-pays";

    private static readonly string[] Sp1 = File.ReadAllLines(Repository.At("factor-sets", Pays, "2019-04-01/SP1.csv"));

    private readonly Scratch scratch = new();

    public static TheoryData<string, string, string[]> Slips =>
        new()
        {
            { "error", "not-a-number", With("60,..729,21.00") },
            { "error", "repeated-key", [.. Sp1, Sp1[^1]] },
            { "error", "gap", [.. Sp1.Where(line => !line.StartsWith("60,", StringComparison.Ordinal))] },
            { "error", "gap", With("60,,20.90") },
            { "error", "missing-column", [.. Sp1.Select(line => line[..line.LastIndexOf(',')])] },
            { "warning", "out-of-step", With("60,29.30,20.90") },
            { "warning", "range-shrank", Sp1[..^3] },
            { "warning", "rows-shifted", [Sp1[0], .. Sp1[1..^1].Zip(Sp1[2..], (row, next) => row[..2] + next[2..])] },
            { "warning", "columns-swapped", ["Age,2008,1995", .. Sp1[1..]] },
            { "warning", "large-move", [Sp1[0], .. Sp1[1..].Select(line => Multiplied(line, 2))] },
            { "error", "not-as-expected", [Sp1[0], .. Sp1[1..].Select(line => Multiplied(line, 10))] },
        };

    [Theory]
    [MemberData(nameof(Slips))]
    public void Errors_block_and_warnings_need_a_reason(string severity, string code, string[] lines)
    {
        var ran = scratch
            .Run(
                "release",
                "import",
                scratch.Write("SP1.csv", string.Join('\n', lines)),
                "--set",
                Pays,
                "--effective-from",
                "2190-01-01",
                "--format",
                "json"
            )
            .Expect(severity == "error" ? 2 : 0);
        Assert.Contains(
            (severity, code, "SP1"),
            ran.Json.Items("findings")
                .Select(finding => (finding.Text("severity"), finding.Text("code"), finding.Text("table")))
        );
        Assert.Equal(severity == "error" ? 0 : 1, Drafts().Length);
        if (severity == "error")
        {
            return;
        }

        scratch
            .Run("release", "approve", ran.Json.Text("id")!, "--as", "second")
            .Expect(2)
            .Error.Has(code, "--accept-warnings");
        scratch.Json(
            "release",
            "approve",
            ran.Json.Text("id")!,
            "--as",
            "second",
            "--accept-warnings",
            "GAD confirms it"
        );
        scratch.Run("release", "show", ran.Json.Text("id")!).Output.Has("GAD confirms it", code);
    }

    [Fact]
    public void A_swapped_pair_of_digits_is_named_with_its_likely_value() =>
        scratch
            .Run(
                "release",
                "import",
                scratch.Write("SP1.csv", string.Join('\n', Sp1).Replace("23.90", "23.09", StringComparison.Ordinal)),
                "--set",
                Pays,
                "--effective-from",
                "2020-01-01"
            )
            .Output.Has(
                "SP1, row 60, column 1995: 23.09 is out of step with its neighbours. The likely value is 23.90.",
                "[backdated]"
            );

    [Fact]
    public void A_workbook_is_matched_by_series_for_its_own_scheme_only()
    {
        string Book(string scheme, bool twice = false) => scratch.Workbook("gad.xlsx", book =>
            {
                book.AddWorksheet("x-504").Block(scheme, "1-504A", "Inverse", Workbooks.Cells(Commutation.Table(10)));
                if (twice)
                {
                    book.Worksheet(1)
                        .Block(scheme, "1-504B", "Other", Workbooks.Cells(Commutation.Table(11)), column: 5);
                }

                book.AddWorksheet("x-999").Block(scheme, "1-999", "Unrelated", Workbooks.Cells("Age,Factor\n1,2"));
            });
        Ran Import(string book, params string[] more) =>
            scratch.Run([
                "release",
                "import",
                book,
                "--set",
                Commutation.Set,
                "--effective-from",
                "2020-01-01",
                .. more,
            ]);

        Import(Book("Civil Service")).Expect(2).Error.Has("series numbers repeat");
        Import(Book("Civil Service"), "--table", "INVCOMM1").Expect(2);
        Import(Book("NHSPS_S", twice: true)).Expect(2).Error.Has("1-504A", "1-504B");
        Assert.Empty(Drafts());
        Import(Book("NHSPS_S")).Expect(0).Output.Has("INVCOMM1", "x-504");
        Import(Book("Civil Service"), "--table", "INVCOMM1=x-504").Expect(0).Output.Has("Nothing has changed");
        Import(Book("NHSPS_S", twice: true), "--table", "INVCOMM1=1-504B").Expect(0);
        Assert.Equal(2, Drafts().Length);
    }

    [Fact]
    public void A_partial_issue_leaves_the_rest_in_force_with_its_own_review_date()
    {
        var id = scratch.Release(scratch.Reissue(10, "2024-01-01"));
        scratch.Release(
            "--set",
            Commutation.Set,
            "--effective-from",
            "2025-01-01",
            "--withdraw",
            "TRIV2",
            "--constant",
            "inverseAge=80"
        );
        JsonElement Table(string name, string on) =>
            scratch.Run("factor", Commutation.Set, name, "--on", on, "--format", "json").Json;

        Assert.Equal(id, Table("INVCOMM1", "2025-01-01").Get("release.id").GetString());
        Assert.Null(Table("INVCOMM1", "2025-01-01").Text("reviewAfter"));
        Assert.Equal("2023-03-30", Table("TRIV1", "2025-01-01").Text("reviewAfter"));
        Assert.True(Table("TRIV2", "2024-12-31").Field("rows") is not null);
        Assert.False(Table("TRIV2", "2025-01-01").Field("rows") is not null);
        Assert.Equal(500m, scratch.Calculate(on: "2024-12-31").Pension());
        Assert.Equal("not-applicable", scratch.Calculate(on: "2025-01-01").Text("outcome"));
    }

    [Fact]
    public void A_misspelt_constant_is_not_taken_in_silence() =>
        scratch
            .Run(
                "release",
                "import",
                "--set",
                Commutation.Set,
                "--effective-from",
                "2190-01-01",
                "--constant",
                "inverseAeg=80"
            )
            .Output.Has("Did you mean 'inverseAge'?");

    [Theory]
    [InlineData("m")]
    [InlineData("")]
    public void A_first_ERF1_needs_no_code(string prefix)
    {
        const string Name = "nhs-scotland-2015/compulsory-early-retirement";
        var path = scratch.Write(
            "case.json",
            """{ "dateOfBirth": "1961-12-06", "retirementDate": "2024-12-06", "pension": 3000 }"""
        );
        scratch.Run("calc", Name, path).Expect(3).Output.Has("4 years and 0 months");

        // Made up: 0.004 less for each month early, so 0.808 at four years. 3,000 × 0.192 × 19.034 = 10,963.584.
        var rows = Enumerable
            .Range(0, 13)
            .Select(year =>
                $"{year},"
                + string.Join(',', Enumerable.Range(12 * year, 12).Select(month => Show.Exact(1 - (0.004m * month))))
            );
        var table = scratch.Write(
            "issue.csv",
            string.Join(
                '\n',
                rows.Prepend(
                    "Years," + string.Join(',', Enumerable.Range(0, 12).Select(month => prefix + month.Digits()))
                )
            )
        );
        scratch.Release(
            table,
            "--set",
            "nhs-scotland-2015/early-retirement",
            "--table",
            "ERF1",
            "--effective-from",
            "2024-01-01"
        );
        Assert.Equal(10963.58m, scratch.Json("calc", Name, path).Number("outputs.employerCost"));
    }

    [Fact]
    public void Every_release_exports_to_a_folder_that_imports_to_the_same_digest()
    {
        var reissue = scratch.Draft([.. scratch.Reissue(10), "--constant", "inverseAge=76", "--withdraw", "TRIV2"]);
        var before = scratch.Json("audit", "verify").Number("entries");
        foreach (var release in scratch.Json("release", "list").Items("releases"))
        {
            var folder = scratch.At("exported-" + release.Text("id"));
            scratch.Json("release", "export", release.Text("id")!, "--out", folder);
            Assert.Equal(
                release.Text("sha256"),
                new Files.Releases.ReleaseFiles()
                    .Read(Files.SourceFile.Under(folder))
                    .Releases.Single()
                    .Release!.Header.Sha256
            );
            Assert.True(scratch.Json("release", "import", folder).Get("unchanged").GetBoolean());
        }

        Assert.Equal(before, scratch.Json("audit", "verify").Number("entries"));
        Assert.Equal(
            reissue,
            scratch
                .Json("release", "import", scratch.At("exported-" + reissue), "--db", scratch.At("other.db"))
                .Text("id")
        );
    }

    [Fact]
    public void One_bad_release_stops_all_that_come_with_it()
    {
        var bad = scratch.EditedRules(Commutation.Rules, ("lumpSum / factor", "lumpSum * factor"));
        scratch
            .Run(["release", "import", bad, .. scratch.Reissue(10)])
            .Expect(2)
            .Error.Has("examples.json, example 'Example J'", "513.82");
        Assert.Empty(Drafts());
    }

    [Fact]
    public void A_workflow_may_not_break_one_that_calls_it() =>
        scratch
            .Run(
                "release",
                "import",
                scratch.EditedRules("uk/hmrc-maximum/2015-04-01", ("\"maximum\"", "\"most\"")),
                "--effective-from",
                "2030-01-01"
            )
            .Expect(2)
            .Error.Has("would break nhs-scotland/commutation");

    public void Dispose() => scratch.Dispose();

    private static string[] With(string row) => Array.ConvertAll(Sp1, line => line[..3] == row[..3] ? row : line);

    private string[] Drafts() => scratch.Json("release", "list", "--status", "draft").Each("releases", "id");

    private static string Multiplied(string row, int times)
    {
        var cells = row.Split(',');
        var figures = cells[1..].Select(cell => times * decimal.Parse(cell, CultureInfo.InvariantCulture));
        return string.Join(',', [cells[0], .. figures.Select(Show.Exact)]);
    }
}
