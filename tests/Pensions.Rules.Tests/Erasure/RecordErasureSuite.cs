using Pensions.Rules.Application.Audit;

namespace Pensions.Rules.Tests.Erasure;

public sealed class SqliteRecordErasureTests() : RecordErasureSuite(postgres: false);

public sealed class PostgresRecordErasureTests() : RecordErasureSuite(postgres: true);

public abstract class RecordErasureSuite(bool postgres) : ErasureSuite(postgres)
{
    [SkippableFact]
    public async Task A_reference_that_no_record_has_is_named()
    {
        Record(Member);

        var report = await EraseAsync(Member.ToLowerInvariant(), "ZQ-77889");

        Assert.Equal(["ZQ-77889"], report.Unmatched);
    }

    [SkippableFact]
    public async Task A_reference_is_found_whatever_its_case_and_spaces()
    {
        RecordId[] own = [Record(Member), Record("zq-778899"), Record("ZQ-\u00a0778 899")];
        Record(Member + "-B");

        var report = await EraseAsync("zQ -778899");

        Assert.Equal(own, report.Erased);
    }

    [SkippableFact]
    public async Task Nothing_of_the_member_is_left_in_the_files()
    {
        Scratch.Calculate(Member, lumpSum: 7_654_321);
        Record("KEPT-1");
        Scratch.Query<string>("ANALYZE;");
        Assert.True(Scratch.Holds(Member));

        var report = await EraseAsync(Member);

        Assert.Null(report.Unfinished);
        Assert.False(Scratch.Holds(Member));
        Assert.False(Scratch.Holds("7654321"));
        Assert.True(Scratch.Holds("KEPT-1"));
        Assert.Empty(Scratch.Json("audit", "verify").Texts("warnings"));
    }

    [SkippableFact]
    public async Task A_mistyped_reference_s_real_owner_takes_neither_record()
    {
        var mistyped = Record("M-1");
        Correct(mistyped, "M-2");
        var own = Record("M-1");

        var report = await EraseAsync("M-1");

        Assert.Equal([own], report.Erased);
        Assert.Equal([mistyped], report.Kept);
    }

    [SkippableFact]
    public async Task The_corrected_reference_takes_every_record_of_the_case()
    {
        var mistyped = Record("M-1");
        var mistypedAgain = Correct(mistyped, "M-3");
        var corrected = Correct(mistypedAgain, "M-2");
        Record("M-1");

        var report = await EraseAsync("M-2");

        Assert.Equal([mistyped, mistypedAgain, corrected], report.Erased);
    }

    [SkippableFact]
    public async Task An_id_takes_its_case_and_not_the_others_of_its_reference()
    {
        var mistyped = Record("M-1");
        var corrected = Correct(mistyped, "M-2");
        Record("M-1");
        Record("M-2");

        var report = await EraseAsync(mistyped);

        Assert.Equal([mistyped, corrected], report.Erased);
    }

    [SkippableFact]
    public async Task A_correction_that_was_made_void_corrects_nothing()
    {
        var first = Record("M-1");
        var wrong = Correct(first, "M-2");
        Scratch.Json("audit", "void", wrong.Value, "--reason", "In error");

        var ofWrongReference = await DryRunAsync("M-2");
        var report = await EraseAsync("M-1");

        Assert.Equal([new RecordToErase(wrong, "M-2")], ofWrongReference.Records);
        Assert.Equal([first, wrong], report.Erased);
    }

    [SkippableFact]
    public async Task A_successor_with_no_reference_goes_with_its_case()
    {
        var first = Record("M-1");
        var unnamed = Scratch.Calculate("", more: ["--replaces", first.Value]).Text("id")!;

        var report = await EraseAsync("M-1");

        Assert.Equal([first, new RecordId(unnamed)], report.Erased);
    }

    [SkippableFact]
    public async Task With_two_successors_each_member_takes_the_first_record_and_their_own()
    {
        var first = Record("M-1");
        var corrected = Correct(first, "M-2");
        var other = Record("M-1");
        var rival = Correct(other, "M-1");

        // Only an earlier version could give a record a second successor.
        Scratch.Tamper($"UPDATE ledger SET body = replace(body, '{other}', '{first}') WHERE kind = 'recalculation'");
        var ofCorrected = await DryRunAsync("M-2");
        var ofFirst = await DryRunAsync("M-1");

        Assert.Equal([first, corrected], ofCorrected.Records!.Select(record => record.Id));
        Assert.Equal([first, other, rival], ofFirst.Records!.Select(record => record.Id));
    }

    [SkippableFact]
    public async Task A_dry_run_lists_the_records_and_changes_nothing()
    {
        var id = Record(Member);
        var before = await Service.Audit.CheckpointAsync();

        var report = await DryRunAsync("zq-778899");

        Assert.Equal([new RecordToErase(id, Member)], report.Records);
        Assert.Empty(report.Erased);
        Assert.False(report.Complete);
        Assert.Equal(before, await Service.Audit.CheckpointAsync());
        Assert.Equal(Member, Service.Find(id.Value).Reference);
    }

    [SkippableFact]
    public async Task A_confirmation_is_refused_once_more_would_go()
    {
        var id = Record(Member);
        var shown = await DryRunAsync(Member);
        Record(Member);
        var request = new EraseRequest("Asked") { References = [Member], Seen = shown.Seen };

        var refusal = await Assert.ThrowsAsync<PensionsException>(() =>
            Service.Audit.EraseAsync(request, Service.Actor)
        );

        Assert.Equal(Failure.Conflict, refusal.Failure);
        Assert.Equal(Member, Service.Find(id.Value).Reference);
    }

    [SkippableFact]
    public async Task A_store_of_the_first_release_can_be_erased()
    {
        Scratch.WithFormatOne();

        var report = await EraseAsync("a");

        Assert.NotEmpty(report.Erased);
        Assert.Null(report.Unfinished);
        Assert.True(Scratch.Json("audit", "verify").Get("ok").GetBoolean());
        Assert.Equal(0, Scratch.Json("audit", "replay", "--all").Number("differ"));
    }

    [SkippableFact]
    public async Task Running_it_again_cleans_a_store_whose_erasure_only_seemed_to_finish()
    {
        Record(Member);
        Record("KEPT-1");

        // As an earlier version left it: the row deleted, the files not rewritten, and no mark to say so.
        Scratch.Tamper($"DELETE FROM personal WHERE reference = '{Member}'");
        Assert.True(Scratch.Holds(Member));
        var report = await EraseAsync(Member);

        Assert.True(report.Complete);
        Assert.False(Scratch.Holds(Member));
    }

    private RecordId Correct(RecordId id, string reference) =>
        new(Scratch.Json("audit", "recalculate", id.Value, "--input", "reference=" + reference).Text("id")!);
}
