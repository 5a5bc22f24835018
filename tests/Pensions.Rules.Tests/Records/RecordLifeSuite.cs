using Pensions.Rules.Application.Audit;
using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Records;

public sealed class SqliteRecordLifeTests() : RecordLifeSuite(postgres: false);

public sealed class PostgresRecordLifeTests() : RecordLifeSuite(postgres: true);

/// <summary>One answer stands for each case.</summary>
public abstract class RecordLifeSuite(bool postgres) : IDisposable
{
    private Scratch? made;

    private Scratch Scratch => made ??= Setup.ScratchOn(postgres);

    [SkippableFact]
    public void A_recalculated_record_names_its_successor_above_its_figure()
    {
        var old = Record();
        Scratch.Release(Scratch.Reissue(10));
        var successor = Recalculate(old);

        var shown = Scratch.Json("audit", "show", old);
        var sheet = Scratch.Run("audit", "show", old).Output;

        Assert.Equal("superseded", shown.Text("status"));
        Assert.Equal(successor, shown.Text("supersededBy"));
        sheet[..sheet.IndexOf("£513.82", StringComparison.Ordinal)].Has("SUPERSEDED", successor);
        sheet.Lacks("Recalculate the case");
        Assert.Equal("live", StatusOf(successor));
    }

    [SkippableFact]
    public void A_superseded_record_is_refused_and_the_latest_is_named()
    {
        var old = Record();
        var second = Recalculate(old, "--input", "lumpSum=6000");
        var third = Recalculate(second);

        Scratch.Run("audit", "recalculate", old).Expect(2).Error.Has("superseded by " + second, third);
        Scratch.Run("audit", "void", old, "--reason", "Wrong").Expect(2).Error.Has("superseded");
        Calc("--replaces", old).Expect(2).Error.Has("superseded");
        Assert.Equal(3, Scratch.Json("audit", "list").Number("count"));
    }

    [SkippableFact]
    public async Task Of_many_who_race_to_end_a_record_one_succeeds()
    {
        var id = new RecordId(Record());
        var release = new ReleaseId(Scratch.Release(Scratch.Reissue(10)));
        var actor = Actor.Local("clerk");
        var replacement = new CalculationRequest(Commutation.Calculation, CaseInput.FromJson(Commutation.Case()))
        {
            Replaces = id,
        };
        Func<IPensionsService, Task>[] ways =
        [
            pensions => pensions.Audit.RecalculateAsync(new RecalculateRequest(id), actor),
            pensions => pensions.Calculations.CalculateAsync(replacement, actor),
            pensions => pensions.Audit.VoidAsync(new VoidRequest(id, "Wrong"), actor),
            pensions => pensions.Audit.AffectedAsync(new AffectedRequest(release) { RecalculateAs = actor }),
        ];

        await Task.WhenAll(ways.Concat(ways).Concat(ways).Select(way => Task.Run(() => TryAsync(way))));

        Assert.Equal(1, Scratch.Query<long>("SELECT count(*) FROM ledger WHERE kind IN ('recalculation', 'void')"));
    }

    [SkippableFact]
    public void A_record_that_ends_after_the_early_check_is_refused_under_the_lock()
    {
        var id = Record();
        using var workspace = Workspace.Open(Scratch.Store);
        var asFirstRead = RecordFinder.Require(workspace.Database, new RecordId(id));
        var successor = Recalculate(id);

        var refusal = Assert.Throws<PensionsException>(() =>
            OpenRecord.Append(workspace.Database, asFirstRead, "recalculated", _ => "appended")
        );

        refusal.Message.Has("superseded by " + successor);
    }

    [SkippableFact]
    public void Two_successors_are_both_shown_until_one_is_made_void()
    {
        var old = Record();
        var first = Recalculate(old, "--input", "lumpSum=6000");
        var second = Scratch.RecalculateRegardless(old);

        Scratch.Run("audit", "show", old).Output.Has(first, second, "only one should");
        Scratch.Run("audit", "show", first).Output.Has("more than one answer", second);

        Scratch.Json("audit", "void", first, "--reason", "The other is right");

        var shown = Scratch.Json("audit", "show", old);
        Assert.Equal(second, shown.Text("supersededBy"));
        Assert.Null(shown.Field("alsoSupersededBy"));
        Scratch.Run("audit", "show", second).Output.Lacks("more than one answer");
    }

    [SkippableFact]
    public void A_void_record_says_who_and_why_and_still_verifies_and_replays()
    {
        var id = Record();

        var voided = Scratch.Json("audit", "void", id, "--reason", "Keyed twice", "--as", "clerk");

        Assert.Equal("void", voided.Text("status"));
        Assert.Equal("clerk", voided.Get("voided.by").GetString());
        Scratch.Run("audit", "recalculate", id).Expect(2).Error.Has("is void", "Keyed twice");
        Scratch.Run("audit", "void", id, "--reason", "Again").Expect(2);
        Scratch.Json("audit", "verify");
        Assert.Equal(1, Scratch.Json("audit", "replay", "--all").Number("checked"));
    }

    [SkippableFact]
    public void A_pack_shows_the_voiding_of_its_own_records_and_of_no_others()
    {
        var id = Record();
        Scratch.Json("audit", "void", id, "--reason", "Keyed twice");
        Scratch.Json("audit", "void", Record("M-2"), "--reason", "Left the scheme");

        Scratch.Json("audit", "export", id, "--out", Scratch.At("pack.jsonl"));

        Scratch.Json("audit", "verify", Scratch.At("pack.jsonl"));
        var pack = File.ReadAllText(Scratch.At("pack.jsonl"));
        pack.Has("Keyed twice");
        pack.Lacks("Left the scheme");
    }

    [SkippableFact]
    public void Making_a_successor_void_does_not_bring_the_old_answer_back()
    {
        var old = Record();

        Scratch.Json("audit", "void", Recalculate(old), "--reason", "Did not retire");

        Assert.Equal("superseded", StatusOf(old));
        Scratch.Run("audit", "recalculate", old).Expect(2).Error.Has("which is void", "afresh");
    }

    [SkippableFact]
    public void The_reason_for_a_void_may_not_name_the_member()
    {
        var id = Record("AB 123456");

        Scratch.Run("audit", "void", id, "--reason", "ab123456 has died").Expect(2).Error.Has("must not contain");

        Assert.Equal("live", StatusOf(id));
    }

    [SkippableFact]
    public void A_quote_stays_a_quote_when_recalculated_and_a_live_answer_can_replace_it()
    {
        var requoted = Recalculate(Record("M-1", "--quote"));
        Assert.Equal("quote", StatusOf(requoted));

        var accepted = Record("M-1", "--replaces", requoted);

        Assert.Equal("live", StatusOf(accepted));
        Assert.Equal("superseded", StatusOf(requoted));
    }

    [SkippableFact]
    public void Neither_a_quote_nor_a_trial_nor_another_calculation_replaces_a_live_answer()
    {
        var id = Record();

        Calc("--quote", "--replaces", id).Expect(2).Error.Has("A quote cannot replace");
        Scratch.Run("calc", Commutation.Calculation, "--example", "J", "--replaces", id).Expect(2).Error.Has("A trial");
        var other = Scratch.Write("other.json", Members.ExampleD);
        Scratch.Run("calc", Members.Calculation, other, "--replaces", id).Expect(2).Error.Has("same calculation");

        Assert.Equal("live", StatusOf(id));
    }

    [SkippableFact]
    public void A_replacement_takes_the_old_reference_and_another_reference_gets_a_check()
    {
        var unnamed = Scratch.Calculate("", more: ["--replaces", Record()]);
        var renamed = Scratch.Calculate("M-2", more: ["--replaces", unnamed.Text("id")!]);

        Assert.Equal("M-1", unnamed.Text("reference"));
        Assert.DoesNotContain("reference-changed", unnamed.Each("notices", "code"));
        Assert.Contains("reference-changed", renamed.Each("notices", "code"));
    }

    [SkippableFact]
    public void A_case_whose_date_has_no_factors_does_not_replace_an_answer()
    {
        var id = Record();

        Calc("--input", "commutationDate=2000-06-01", "--replaces", id).Expect(2).Error.Has("Check its dates");

        Assert.Equal("live", StatusOf(id));
    }

    [SkippableFact]
    public void A_recalculation_that_corrects_the_reference_says_so()
    {
        var ran = Scratch.Run("audit", "recalculate", Record("M-1"), "--input", "reference=M-2");

        ran.Output.Has("The answer is the same. The reference was M-1, and is now M-2.");
    }

    [SkippableFact]
    public void A_suspension_never_takes_the_place_of_an_answer()
    {
        var id = Record();
        Scratch.Json("suspend", Commutation.Calculation, "--from", "2019-01-01", "--reason", "Rate change");

        Scratch.Run("audit", "recalculate", id).Expect(2).Error.Has("left as it is", "suspended");
        Calc("--replaces", id).Expect(2).Error.Has("left as it is");

        Assert.Equal("live", StatusOf(id));
    }

    [SkippableFact]
    public void A_file_as_quotes_is_another_batch_than_the_same_file_for_real()
    {
        string[] batch =
        [
            "batch",
            Members.Calculation,
            Members.WriteCsv(Scratch.At("cases.csv"), 2),
            "--out",
            Scratch.At("out.csv"),
        ];

        var quoted = Scratch.Json([.. batch, "--quote"]);
        Scratch.Json(batch);

        Assert.Single(quoted.Texts("warnings")).Has("These are quotes");
        Assert.Equal(["live", "live", "quote", "quote"], Scratch.Json("audit", "list").Each("records", "status"));
    }

    [SkippableTheory]
    [InlineData("out.csv")]
    [InlineData("out.jsonl")]
    public void A_batch_run_again_says_which_of_its_answers_no_longer_stand(string name)
    {
        var cases = Members.WriteCsv(Scratch.At("cases.csv"), 3);
        string[] batch = ["batch", Members.Calculation, cases, "--out", Scratch.At(name)];
        Scratch.Json(batch);
        var ids = Scratch.Json("audit", "list").Each("records", "id").ToList();
        var successor = Recalculate(ids[2]!);
        Scratch.Json("audit", "void", ids[0]!, "--reason", "Keyed twice");

        var report = Scratch.Json(batch);

        var rows = File.ReadAllLines(Scratch.At(name))[^3..];
        rows[0].Has("is superseded", successor);
        rows[1].Lacks("Do not use it");
        rows[2].Has("is void", "Keyed twice");
        Assert.Equal(2, report.Number("casesWithChecks"));
        report.Texts("warnings")[0].Has("Superseded or made void", "2 answers");
    }

    public void Dispose()
    {
        made?.Dispose();
        GC.SuppressFinalize(this);
    }

    private string Record(string reference = "M-1", params string[] more) =>
        Scratch.Calculate(reference, more: more).Text("id")!;

    private Ran Calc(params string[] more) =>
        Scratch.Run(["calc", Commutation.Calculation, Scratch.Write("case.json", Commutation.Case()), .. more]);

    private string Recalculate(string id, params string[] more) =>
        Scratch.Json(["audit", "recalculate", id, .. more]).Text("id")!;

    private string? StatusOf(string id) => Scratch.Json("audit", "show", id).Text("status");

    /// <summary>Each has a service of its own, as another process would.</summary>
    private async Task TryAsync(Func<IPensionsService, Task> way)
    {
        using var pensions = PensionsService.Open(Scratch.Store);
        try
        {
            await way(pensions);
        }
        catch (PensionsException e) when (e.Failure == Failure.Conflict)
        {
            // It lost the race.
        }
    }
}
