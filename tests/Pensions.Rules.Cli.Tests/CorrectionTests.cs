using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests;

/// <summary>
/// At 79, £5,000 gives £513.82 on the bundled factor of 9.731. It gives £500.00 on a factor of 10, and £625.00 on 8.
/// </summary>
public sealed class CorrectionTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void The_exercise_is_the_same_before_during_and_after()
    {
        var first = Record("A");
        Record("B", 10_000);
        Record("nil", 0);
        var draft = scratch.Draft(scratch.Reissue(10));
        var before = Correction(draft);

        scratch.Json("release", "approve", draft, "--accept-warnings", "Checked", "--as", "approver");
        Record("later");
        var successor = scratch.Json("audit", "recalculate", first).Text("id");
        var during = Correction(draft);

        scratch.Json("audit", "affected", draft, "--recalculate");
        var after = Correction(draft);

        Assert.Equal(["outstanding", "outstanding"], before.Each("cases", "state"));
        Assert.Equal(["done", "outstanding"], during.Each("cases", "state"));
        Assert.Equal(["done", "done"], after.Each("cases", "state"));
        Assert.Equal("3 examined, 2 affected, 1 done, 1 outstanding", Counts(during));
        Assert.Equal("3 examined, 2 affected, 2 done, 0 outstanding", Counts(after));
        Assert.Equal(41.46m, after.Number("totals.0.decreases"));
        Assert.Equal(before.Get("totals").ToString(), after.Get("totals").ToString());
        Assert.Equal(first, after.Get("cases.0.id").GetString());
        Assert.Equal(successor, after.Get("cases.0.newId").GetString());
        Assert.Equal("2019-09-09", after.Get("cases.0.effectiveDate").GetString());
    }

    [Fact]
    public void A_later_correction_leaves_an_earlier_exercise_as_it_was()
    {
        Record("A");
        var first = scratch.Release(scratch.Reissue(10));
        scratch.Json("audit", "affected", first, "--recalculate");
        var second = scratch.Release(scratch.Reissue(8));
        scratch.Json("audit", "affected", second, "--recalculate");

        Assert.Equal(-13.82m, Correction(first).Number("cases.0.difference"));
        Assert.Equal(125.00m, Correction(second).Number("cases.0.difference"));
        var together = Correction(first, second);
        Assert.Equal("1 examined, 1 affected, 1 done, 0 outstanding", Counts(together));
        Assert.Equal(111.18m, together.Number("cases.0.difference"));
    }

    [Fact]
    public void A_record_that_was_replaced_before_the_change_is_not_the_old_answer()
    {
        scratch.Json("audit", "recalculate", Record("A"), "--input", "lumpSum=10000");
        var release = scratch.Release(scratch.Reissue(10));

        var report = Correction(release);

        Assert.Equal("1 examined, 1 affected, 0 done, 1 outstanding", Counts(report));
        Assert.Equal(1027.64m, report.Number("cases.0.changes.0.old"));
    }

    [Fact]
    public void A_withdrawal_is_an_exercise_too()
    {
        var release = scratch.Release(scratch.Reissue(10));
        Record("A");
        scratch.Withdraw(release);
        scratch.Json("audit", "affected", release, "--recalculate");

        var report = Correction(release);

        Assert.Equal("1 examined, 1 affected, 1 done, 0 outstanding", Counts(report));
        Assert.Equal(13.82m, report.Number("totals.0.increases"));
    }

    [Fact]
    public void Totals_are_gross_each_way_in_every_report()
    {
        scratch.Release(scratch.Reissue(8, "2020-01-01"));
        Record("falls", on: "2020-06-01");
        scratch.Release(scratch.Reissue(12.5m, "2021-01-01"));
        Record("rises", on: "2021-06-01");
        string[] drafts =
        [
            scratch.Draft(scratch.Reissue(10, "2020-01-01")),
            scratch.Draft(scratch.Reissue(10, "2021-01-01")),
        ];

        var impact = scratch.Json(["release", "impact", .. drafts]);
        var correction = Correction(drafts);

        Assert.Equal(100.00m, impact.Number("totals.increases"));
        Assert.Equal(125.00m, impact.Number("totals.outputs.0.decreases"));
        Assert.Equal(100.00m, correction.Number("totals.0.increases"));
        Assert.Equal(125.00m, correction.Number("totals.0.decreases"));
        scratch.Run(["audit", "affected", .. drafts]).Output.Has("£100.00", "£125.00");
    }

    [Fact]
    public void Quotes_void_and_erased_cases_are_listed_and_not_counted_as_affected()
    {
        var release = ReleaseOverOneOfEach();

        var report = Correction(release);
        var recalculated = scratch.Json("audit", "affected", release, "--recalculate");

        Assert.Equal(["outstanding", "void", "erased"], report.Each("cases", "state"));
        Assert.Equal("4 examined, 1 affected, 0 done, 1 outstanding", Counts(report));
        Assert.Equal(["quoted"], report.Each("quotes.records", "reference"));
        Assert.Equal(13.82m, report.Number("totals.0.decreases"));
        Assert.Equal(["=live"], recalculated.Each("records", "reference"));
        Assert.Equal(["quoted"], recalculated.Each("quotes.records", "reference"));
        Assert.Equal(1, recalculated.Number("recalculated"));
    }

    [Fact]
    public void The_workbook_has_a_row_for_each_case_and_a_summary_that_reconciles()
    {
        var release = ReleaseOverOneOfEach();

        Correction(release, "--out", scratch.At("correction.xlsx"));

        using var book = new XLWorkbook(scratch.At("correction.xlsx"));
        Assert.Equal(["Cases", "Quotes", "Summary"], book.Worksheets.Select(sheet => sheet.Name));
        var cases = book.Worksheet("Cases");
        Assert.Equal(
            ["state", "outstanding", "void", "erased"],
            cases.Column(5).CellsUsed().Select(cell => cell.GetText())
        );
        Assert.False(cases.Cell("B2").HasFormula);
        Assert.Equal(-13.82, cases.Cell("K2").GetDouble());
        var summary = book.Worksheet("Summary")
            .Rows(2, 9)
            .Select(row => $"{row.Cell(1).GetText()} {row.Cell(2).GetValue<int>()}");
        Assert.Equal(
            [
                "Examined 4",
                "Unaffected 1",
                "Affected 1",
                "Done 0",
                "Outstanding 1",
                "Suspended 0",
                "Erased 1",
                "Void 1",
            ],
            summary
        );
    }

    [Fact]
    public void An_impact_report_writes_each_live_case_that_changes()
    {
        Record("A");
        Record("nil", 0);
        scratch.Calculate("quoted", more: "--quote");

        scratch.Json("release", "impact", scratch.Draft(scratch.Reissue(10)), "--out", scratch.At("impact.csv"));

        var row = Assert.Single(File.ReadLines(scratch.At("impact.csv")).Skip(1));
        row.Has(",A,", "additionalPension,513.82,500.00,-13.82");
    }

    [Fact]
    public void A_suspended_case_is_left_with_the_reason_and_stays_outstanding()
    {
        Record("early");
        Record("held", on: "2021-06-01");
        var release = scratch.Release(scratch.Reissue(10));
        scratch.Json("suspend", Commutation.Calculation, "--from", "2021-01-01", "--reason", "Rate change");

        var ran = scratch.Run("audit", "affected", release, "--recalculate").Expect(0);

        ran.Output.Has("Recalculated 1 case, and left 1.", "because the calculation is suspended");
        var report = Correction(release);
        Assert.Equal(["done", "suspended"], report.Each("cases", "state"));
        Assert.Equal(1, report.Number("outstanding"));
    }

    [Fact]
    public void A_case_that_the_first_release_recalculated_into_a_suspension_is_outstanding_again()
    {
        var id = Record("A");
        var release = scratch.Release(scratch.Reissue(10));
        scratch.Json("suspend", Commutation.Calculation, "--from", "2019-01-01", "--reason", "Rate change");
        scratch.RecalculateRegardless(id);
        Assert.Equal(["suspended"], Correction(release).Each("cases", "state"));

        scratch.Json("resume", Commutation.Calculation, "--as", "importer");
        scratch.Json("release", "approve", Commutation.Calculation, "--as", "approver");
        scratch.Json("audit", "affected", release, "--recalculate");

        var report = Correction(release);
        Assert.Equal(["done"], report.Each("cases", "state"));
        Assert.Equal(-13.82m, report.Number("cases.0.difference"));
    }

    [Fact]
    public void A_case_with_two_successors_is_counted_once_with_a_warning()
    {
        var id = Record("A");
        scratch.Json("audit", "recalculate", id, "--input", "lumpSum=10000");
        var second = scratch.RecalculateRegardless(id);
        var release = scratch.Release(scratch.Reissue(10));

        var report = scratch.Json("audit", "affected", release);

        Assert.Equal(-27.64m, report.Number("totals.difference"));
        Assert.Single(report.Texts("warnings")).Has("More than one answer", second);
    }

    [Fact]
    public void A_correction_is_not_complete_while_a_second_answer_stands()
    {
        var id = Record("A");
        scratch.Json("audit", "recalculate", id);
        var second = scratch.RecalculateRegardless(id);
        var release = scratch.Release(scratch.Reissue(10));
        scratch.Json("audit", "affected", release, "--recalculate");

        scratch.Run("audit", "correction", release).Output.Has("not complete", "more than one answer", second);
        scratch.Run("audit", "correction").Output.Has("1 case", release);

        scratch.Json("audit", "void", second, "--reason", "One too many");

        Assert.True(scratch.Json("audit", "correction", release).Get("complete").GetBoolean());
        scratch.Run("audit", "correction").Output.Has("No correction has cases outstanding");
    }

    [Fact]
    public void A_case_whose_inputs_were_corrected_too_is_pointed_out()
    {
        var corrected = Record("A");
        var plain = Record("B");
        var release = scratch.Release(scratch.Reissue(10));
        scratch.Json("audit", "recalculate", corrected, "--input", "lumpSum=50");
        scratch.Json("audit", "recalculate", plain, "--input", "reference=C");

        var warning = Assert.Single(scratch.Json("audit", "correction", release).Texts("warnings"));

        warning.Has("The inputs of 1 case were corrected too", corrected);
    }

    [Fact]
    public void The_correction_of_a_withdrawal_says_that_it_is_one()
    {
        var release = scratch.Release(scratch.Reissue(10));
        Record("A");
        scratch.Withdraw(release);

        scratch.Run("audit", "correction", release).Output.Has("1 outstanding", "has been withdrawn");
        scratch.Run("audit", "correction").Output.Has("(a withdrawal)");
    }

    [Fact]
    public async Task The_list_of_corrections_follows_the_ledger()
    {
        string[] ids = [Record("A"), Record("B"), Record("C"), Record("D")];
        using var pensions = PensionsService.Open(scratch.Store);
        Assert.Empty(await OutstandingAsync());

        var release = scratch.Release(scratch.Reissue(10));
        Assert.Equal(4, Assert.Single(await OutstandingAsync()));
        scratch.Run("audit", "correction").Output.Has("4 cases", Commutation.Set, release);

        scratch.Json("audit", "recalculate", ids[0]);
        scratch.Json("audit", "void", ids[1], "--reason", "Keyed twice");
        scratch.Json("audit", "erase", "--id", ids[2], "--reason", "Asked");
        Record("later");
        Assert.Equal(1, Assert.Single(await OutstandingAsync()));

        scratch.Json("audit", "affected", release, "--recalculate");
        Assert.Empty(await OutstandingAsync());

        async Task<long[]> OutstandingAsync()
        {
            var list = await pensions.Audit.ListCorrectionsAsync();
            return [.. list.Corrections.Select(correction => correction.Outstanding)];
        }
    }

    /// <summary>Past 1,000 cases the list is held compressed, and must come back as it went in.</summary>
    [Fact]
    public void A_long_list_is_whole_and_beside_a_file_starts_with_the_outstanding()
    {
        const int Cases = 2500;
        var rows = Enumerable.Range(1, Cases).Select(number => $"É{number},1940-09-08,2019-09-09,5000\n");
        var file = scratch.Write("cases.csv", "reference,dateOfBirth,commutationDate,lumpSum\n" + string.Concat(rows));
        scratch.Json("batch", Commutation.Calculation, file, "--out", scratch.At("out.csv"));
        Record("held", on: "2021-06-01");
        var release = scratch.Release(scratch.Reissue(10));
        scratch.Json("suspend", Commutation.Calculation, "--from", "2021-01-01", "--reason", "Rate change");

        var unpacked = scratch.Json("audit", "affected", release, "--out", scratch.At("affected.csv"));
        var packed = scratch.Json("audit", "affected", release);
        scratch.Json("audit", "affected", release, "--recalculate");

        Assert.Equal(Cases + 1, packed.Each("records", "id").Distinct().Count());
        Assert.Equal(unpacked.Items("records").Select(Raw), packed.Items("records").Take(1000).Select(Raw));
        Assert.Equal("held", Correction(release, "--out", scratch.At("all.csv")).Get("cases.0.reference").GetString());
        Assert.Equal(Cases + 2, File.ReadLines(scratch.At("all.csv")).Count());

        static string Raw(JsonElement json) => json.GetRawText();
    }

    public void Dispose() => scratch.Dispose();

    private static string Counts(JsonElement report) =>
        $"{report.Get("examined")} examined, {report.Get("affected")} affected, "
        + $"{report.Get("recalculated")} done, {report.Get("outstanding")} outstanding";

    private string Record(string reference, int lumpSum = 5000, string on = "2019-09-09") =>
        scratch.Calculate(reference, lumpSum, on).Text("id")!;

    private JsonElement Correction(params string[] arguments) => scratch.Json(["audit", "correction", .. arguments]);

    private string ReleaseOverOneOfEach()
    {
        Record("=live");
        Record("nil", 0);
        scratch.Calculate("quoted", more: "--quote");
        scratch.Json("calc", Commutation.Calculation, "--example", "J");
        scratch.Json("audit", "void", Record("twice"), "--reason", "Keyed again");
        scratch.Json("audit", "erase", "--id", Record("gone"), "--reason", "Asked");
        return scratch.Release(scratch.Reissue(10));
    }
}
