namespace Pensions.Rules.Cli.Tests;

public sealed class ApprovalTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void A_draft_changes_nothing_until_a_second_person_approves()
    {
        var id = scratch.Draft(scratch.Reissue(10, "2019-06-01"));
        var waiting = scratch.Calculate();
        var earlier = scratch.Calculate(on: "2019-05-31");
        var trial = scratch.Calculate(more: ["--with-draft", id]);
        Assert.Equal(513.82m, waiting.Pension());
        Assert.True(Says(waiting, "draft-waiting"));
        Assert.False(Says(earlier, "draft-waiting"));
        Assert.Equal(500m, trial.Pension());
        Assert.True(trial.Get("trial").GetBoolean());
        Assert.True(Says(trial, "trial"));

        scratch
            .Run("release", "approve", id, "--accept-warnings", "Fine", "--as", " Importer ")
            .Expect(2)
            .Error.Has("second person");
        scratch.Json("release", "approve", id, "--accept-warnings", "Fine", "--as", "approver");
        Assert.Equal(500m, scratch.Calculate().Pension());
        Assert.Equal(513.82m, scratch.Calculate(on: "2019-05-31").Pension());
        var asKnownThen = scratch.Calculate(more: ["--known-at", waiting.Text("knownAt")!]);
        Assert.Equal(513.82m, asKnownThen.Pension());
        Assert.True(Says(asKnownThen, "release-corrected"));
    }

    [Fact]
    public void A_withdrawal_waits_too_and_then_brings_back_the_release_before()
    {
        scratch.Release(scratch.Reissue(10));
        var second = scratch.Release(scratch.Reissue(8));
        var record = scratch.Calculate().Text("id")!;
        scratch.Json("release", "withdraw", second, "--reason", "Wrong issue", "--as", "approver");
        scratch.Run("release", "approve", second, "--as", "approver").Expect(2);
        Assert.Equal(625m, scratch.Calculate().Pension());
        Assert.True(Says(scratch.Calculate(), "withdrawal-waiting"));

        scratch.Json("release", "approve", second, "--as", "importer");
        Assert.Equal(500m, scratch.Calculate().Pension());
        Assert.True(Says(scratch.Json("audit", "show", record), "release-withdrawn"));
        Assert.Equal(second + "-2", scratch.Release(scratch.Reissue(8)));
        Assert.Equal(625m, scratch.Calculate().Pension());
        Assert.Equal("withdrawn", scratch.Json("release", "show", second).Text("status"));
    }

    [Fact]
    public void A_rejected_draft_cannot_be_approved_or_tried()
    {
        var id = scratch.Draft(scratch.Reissue(10));
        scratch.Json("release", "reject", id, "--reason", "Wrong scheme");
        scratch.Run("release", "approve", id, "--accept-warnings", "Fine").Expect(2).Error.Has("rejected");
        scratch.Run("calc", Commutation.Calculation, "--example", "J", "--with-draft", id).Expect(2);
    }

    [Fact]
    public void A_table_and_the_workflow_that_reads_it_change_together_or_not_at_all()
    {
        var table = scratch.Write(
            "two/INVCOMM1.csv",
            Commutation
                .Table(10)
                .Replace("\n", ",1\n", StringComparison.Ordinal)
                .Replace("Factor,1", "Member,Other", StringComparison.Ordinal)
        );
        var rules = scratch.EditedRules(
            Commutation.Rules,
            ("\"row\": \"age\"", "\"row\": \"age\", \"column\": \"Member\""),
            ("@2018-10-29", "@2030-01-01")
        );
        scratch.Write(
            Path.Combine(rules, "examples.json"),
            """[{ "name": "e", "inputs": { "dateOfBirth": "1951-01-01", "commutationDate": "2030-01-01", "lumpSum": 5000 }, "outputs": { "additionalPension": 500 } }]"""
        );
        scratch
            .Run("release", "import", table, "--set", Commutation.Set, "--effective-from", "2030-01-01")
            .Expect(2)
            .Error.Has("missing-column");

        var both = scratch.Json(
            "release",
            "import",
            table,
            rules,
            "--set",
            Commutation.Set,
            "--effective-from",
            "2030-01-01",
            "--as",
            "importer"
        );
        string[] ids = [both.Text("id")!, both.Get("others.0.id").GetString()!];
        foreach (var id in ids)
        {
            scratch.Run("release", "approve", id, "--accept-warnings", "Fine").Expect(2).Error.Has("together");
        }

        scratch.Json(["release", "approve", .. ids, "--accept-warnings", "Fine"]);
        Assert.Equal(513.82m, scratch.Calculate(on: "2029-12-31").Pension());
        Assert.Equal(500m, scratch.Calculate(on: "2030-01-01").Pension());

        scratch.Json("release", "withdraw", ids[1], "--reason", "Trying", "--as", "importer");
        scratch.Run("release", "approve", ids[1]).Expect(2).Error.Has("no column 'Member'");
    }

    [Fact]
    public void One_person_suspends_and_two_resume()
    {
        scratch.Json(
            "suspend",
            Commutation.Calculation,
            "--from",
            "2020-01-01",
            "--reason",
            "The discount rate has changed",
            "--as",
            "importer"
        );
        var stopped = scratch.Calculate(on: "2020-01-01");
        Assert.Equal("no-factors", stopped.Text("outcome"));
        Assert.Equal(513.82m, scratch.Calculate(on: "2019-12-31").Pension());
        stopped.Get("notices.0.message").GetString()!.Has("The discount rate has changed");

        var id = scratch.Json("resume", Commutation.Calculation, "--as", "importer").Text("id")!;
        scratch.Run("release", "approve", id, "--as", "importer").Expect(2);
        Assert.Equal("no-factors", scratch.Calculate(on: "2020-01-01").Text("outcome"));
        scratch.Json("release", "approve", id, "--as", "approver");
        Assert.Equal(513.82m, scratch.Calculate(on: "2020-01-01").Pension());
    }

    [Fact]
    public void Diff_shows_the_cells_constants_and_steps_that_change()
    {
        var first = scratch.Release(scratch.Reissue(10));
        var second = scratch.Draft([.. scratch.Reissue(10), "--constant", "inverseAge=76"]);
        File.WriteAllText(
            scratch.At("INVCOMM1.csv"),
            Commutation.Table(10).Replace("10.000", "10.002", StringComparison.Ordinal)
        );
        var third = scratch.Draft(
            scratch.At("INVCOMM1.csv"),
            "--set",
            Commutation.Set,
            "--effective-from",
            "2018-10-29"
        );
        var rules = scratch.Draft(
            scratch.EditedRules(Commutation.Rules, ("pence(lumpSum / factor)", "pence(lumpSum * 1 / factor)"))
        );
        string Changes(params string[] ids) =>
            string.Join(
                "; ",
                scratch
                    .Json(["release", "diff", .. ids])
                    .Items("changes")
                    .Select(change => string.Join('|', change.EnumerateObject().Select(field => field.Value)))
            );

        Assert.Equal("inverseAge|75|76", Changes(second));
        Assert.Equal("INVCOMM1|79|Factor|10.000|10.002", Changes(third));
        Assert.Equal("INVCOMM1|79|Factor|10.002|10.000", Changes(third, first));
        Assert.Equal(
            "step 'additionalPension', be|pence(lumpSum / factor)|pence(lumpSum * 1 / factor)",
            Changes(rules)
        );
    }

    [Fact]
    public void Impact_tries_governed_cases_or_recent_ones_or_a_file_and_records_nothing()
    {
        var backdated = scratch.Draft(scratch.Reissue(10, "2019-06-01"));
        var future = scratch.Draft([.. scratch.Reissue(8, "2190-01-01"), "--constant", "inverseAge=80"]);
        Assert.Equal("examples", scratch.Json("release", "impact", backdated).Text("basis"));
        scratch.Calculate("A");
        scratch.Calculate("B", 10_000);
        scratch.Calculate("C", on: "2019-01-01");
        scratch.Calculate("trial", more: ["--with-draft", backdated]);

        // 513.82 becomes 500.00, and 1,027.64 becomes 1,000.00.
        var governed = scratch.Json("release", "impact", backdated);
        Assert.Equal("governed", governed.Text("basis"));
        Assert.Equal(2, governed.Number("totals.changed"));
        Assert.Equal(-41.46m, governed.Number("totals.difference"));
        Assert.Equal("B,A", string.Join(',', governed.Each("largest", "reference")));
        scratch
            .Run("release", "impact", future)
            .Output.Has("no recorded case", "calculated becomes not-applicable  3 cases");
        var file = scratch.Write(
            "cases.csv",
            "dateOfBirth,commutationDate,lumpSum\n1940-09-08,2019-09-09,5000\n1940-09-08,2019-09-09,x"
        );
        scratch
            .Run("release", "impact", backdated, "--cases", file)
            .Expect(0)
            .Output.Has("1 of 1 case would change: the main figures rise by £0.00 and fall by £13.82");
        Assert.Equal(4, scratch.Json("audit", "verify").Number("records"));
    }

    public void Dispose() => scratch.Dispose();

    private static bool Says(JsonElement result, string code) => result.Each("notices", "code").Contains(code);
}
