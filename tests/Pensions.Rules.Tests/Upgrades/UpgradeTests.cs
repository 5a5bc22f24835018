namespace Pensions.Rules.Tests.Upgrades;

/// <summary>A store of the first release takes the corrected rules, from its opening to its last replay.</summary>
public class UpgradeTests(Upgrade upgrade) : IClassFixture<Upgrade>
{
    public static TheoryData<string> References => [.. Correction.All.Select(correction => correction.Reference)];

    [Theory]
    [MemberData(nameof(References))]
    public void Until_approval_a_case_gets_the_old_answer(string reference)
    {
        var correction = Correction.All.Single(each => each.Reference == reference);

        Assert.Equal(correction.Old, correction.ValueIn(upgrade.OldAnswers[reference]));
    }

    [Theory]
    [MemberData(nameof(References))]
    public void After_approval_a_recalculated_case_gets_the_corrected_answer(string reference)
    {
        var correction = Correction.All.Single(each => each.Reference == reference);

        Assert.Equal(correction.New, correction.ValueIn(upgrade.NewAnswers[reference]));
    }

    [Theory]
    [MemberData(nameof(References))]
    public void A_case_is_told_once_of_all_the_drafts_that_would_apply(string reference) =>
        Assert.Single(upgrade.OldAnswers[reference].Each("notices", "code"), code => code == "draft-waiting");

    /// <summary>One that stayed would outlast every correction that has an earlier date.</summary>
    [Fact]
    public void Every_workflow_of_the_first_release_is_replaced_on_its_own_date() =>
        Assert.Subset(upgrade.DraftWorkflows, upgrade.OldWorkflows);

    [Fact]
    public void The_review_has_every_draft() =>
        Assert.Equivalent(
            upgrade.Drafts,
            upgrade.Review.Items("releases").Select(each => each.Get("release.id").GetString()),
            strict: true
        );

    [Fact]
    public void Each_finding_names_its_release() =>
        Assert.Equivalent(upgrade.Drafts, upgrade.Review.Each("findings", "release").Distinct(), strict: true);

    [Fact]
    public void The_only_warnings_are_that_the_dates_are_past() =>
        Assert.Equal(["backdated"], upgrade.Review.Each("findings", "code").Distinct());

    [Fact]
    public void The_one_impact_has_the_cases_that_change() =>
        Assert.Equivalent(
            Correction.Listed(Listing.Changed),
            upgrade.Review.Each("impact.largest", "reference"),
            strict: true
        );

    [Fact]
    public void The_review_shows_a_new_date_for_review() =>
        upgrade.ReviewText.Has("gmpRevaluationRate, due for review");

    [Fact]
    public void The_review_folds_the_changes_to_rules() => upgrade.ReviewText.Lacks("step 'valueForLimit'");

    [Fact]
    public void In_detail_the_review_unfolds_them() => upgrade.DetailedText.Has("step 'valueForLimit'");

    [Fact]
    public void The_review_says_how_to_approve() =>
        upgrade.ReviewText.Has("pensions release approve upgrade --accept-warnings REASON");

    [Fact]
    public void One_approval_takes_them_all() => Assert.Empty(upgrade.DraftsLeft);

    [Fact]
    public void The_approval_is_one_entry_in_the_ledger() => Assert.Equal(1, upgrade.EntriesForApproval);

    [Fact]
    public void The_approval_says_how_to_list_the_records() =>
        upgrade.ApprovalText.Has("pensions audit affected upgrade");

    [Fact]
    public void Only_the_records_whose_answer_changes_are_affected() =>
        Assert.Equal(Correction.Listed(Listing.Changed), upgrade.Affected.Each("records", "reference"));

    [Fact]
    public void Records_that_only_gain_a_check_are_listed_apart() =>
        Assert.Equal(Correction.Listed(Listing.Questioned), upgrade.Affected.Each("questioned.records", "reference"));

    [Fact]
    public void The_same_records_are_listed_before_approval() =>
        Assert.Equal(upgrade.Affected.Each("records", "id"), upgrade.AffectedBefore.Each("records", "id"));

    [Fact]
    public void Naming_every_id_counts_each_record_once() =>
        Assert.Equal(upgrade.Affected.Each("records", "id"), upgrade.AffectedByIds.Each("records", "id"));

    [Fact]
    public void Once_they_are_recalculated_none_is_affected() =>
        Assert.Equal(0, upgrade.AffectedAtLast.Number("totals.changed"));

    [Fact]
    public void Records_that_only_gain_a_check_are_not_recalculated_with_them() =>
        Assert.Equal(
            Correction.Listed(Listing.Questioned),
            upgrade.AffectedAtLast.Each("questioned.records", "reference")
        );

    [Fact]
    public void Every_bundled_example_passes_before_approval() => EveryExamplePasses(upgrade.ExamplesBefore);

    [Fact]
    public void Every_bundled_example_passes_after_approval() => EveryExamplePasses(upgrade.ExamplesAfter);

    [Fact]
    public void Every_record_is_replayed() =>
        Assert.Equal(
            upgrade.Verified.Number("records") - upgrade.Verified.Number("erased"),
            upgrade.Replay.Number("checked")
        );

    [Fact]
    public void No_replay_differs() => Assert.Equal(0, upgrade.Replay.Number("differ"));

    private static void EveryExamplePasses(JsonElement report) =>
        Assert.Equal(report.Each("workflows", "examples"), report.Each("workflows", "passed"));
}
