namespace Pensions.Rules.Cli.Tests;

/// <summary>Reviewing and auditing several of a manager's own releases. The one recorded case gave £513.82.</summary>
public sealed class SeveralReleasesTests : IDisposable
{
    private const string From = "2018-10-29";
    private const string Outputs = "\"outputs\": [\"additionalPension\"";

    private readonly Scratch scratch = new();

    public SeveralReleasesTests() => scratch.Calculate();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_record_that_two_releases_change_is_counted_once()
    {
        var first = scratch.Release(scratch.Reissue(at79: 10));
        var second = scratch.Release(scratch.Reissue(at79: 12.5m));

        var affected = scratch.Run("audit", "affected", second, first).Expect(0);

        affected.Output.Has("Together, the 2 releases change the answer of 1 recorded case", "-£113.82");
    }

    [Fact]
    public void A_withdrawn_release_and_an_approved_one_each_bring_their_own_records()
    {
        var withdrawn = scratch.Release(scratch.Reissue(at79: 10, from: "2021-01-01"));
        scratch.Calculate("M-2", on: "2021-06-01");
        scratch.Withdraw(withdrawn);
        scratch.Calculate("M-3", on: "2023-06-01");
        var approved = scratch.Release(scratch.Reissue(at79: 12.5m, from: "2023-01-01"));

        var affected = scratch.Json("audit", "affected", withdrawn, approved);

        Assert.Equal(["M-2", "M-3"], affected.Each("records", "reference"));
    }

    [Fact]
    public void An_output_that_is_merely_new_affects_nobody()
    {
        var release = scratch.Release(WithAnotherOutput());

        Assert.Equal(0, scratch.Json("audit", "affected", release).Number("totals.changed"));
    }

    [Fact]
    public void An_output_that_is_merely_new_has_no_impact()
    {
        var draft = scratch.Draft(WithAnotherOutput());

        scratch.Run("release", "impact", draft).Output.Has("0 of 1 case would change");
    }

    [Fact]
    public void An_output_that_is_taken_away_affects_those_who_were_given_it()
    {
        var release = scratch.Release(WithAnotherOutput());
        scratch.Calculate("M-2");
        scratch.Withdraw(release);

        Assert.Equal(["M-2"], scratch.Json("audit", "affected", release).Each("records", "reference"));
    }

    [Fact]
    public void An_optional_output_that_now_appears_affects_its_case()
    {
        scratch.Release(WithOutputWhen("lumpSum > 6000"));
        scratch.Calculate("M-2");

        var release = scratch.Release(WithOutputWhen("lumpSum > 4000"));

        Assert.Equal(["M-2"], scratch.Json("audit", "affected", release).Each("records", "reference"));
    }

    [Fact]
    public void Of_two_drafts_for_one_date_the_review_tries_the_one_that_approval_would_put_in_force()
    {
        var first = scratch.Draft(scratch.Reissue(at79: 10));
        var second = scratch.Draft(scratch.Reissue(at79: 12.5m));
        var review = scratch.Json("release", "review", first, second);

        scratch.Json("release", "approve", first, second, "--accept-warnings", "Read", "--as", "approver");

        Assert.Equal(scratch.Calculate().Pension() - 513.82m, review.Number("impact.totals.difference"));
    }

    [Fact]
    public void A_withdrawal_is_reviewed_as_the_change_that_approving_it_would_make()
    {
        var release = scratch.Release(
            "--set",
            Commutation.Set,
            "--effective-from",
            From,
            "--constant",
            "inverseAge=76"
        );
        scratch.Json("release", "withdraw", release, "--reason", "Issued in error");

        var review = scratch.Json("release", "review", release);

        Assert.Equal(["75"], review.Each("releases.0.changes", "new"));
    }

    [Fact]
    public void A_refused_approval_says_which_release_has_each_warning()
    {
        var first = scratch.Draft(scratch.Reissue(at79: 10));
        var second = scratch.Draft(scratch.Reissue(at79: 10.1m, from: "2020-01-01"));

        var refused = scratch.Run("release", "approve", first, second, "--as", "approver").Expect(2);

        refused.Error.Has($"{Commutation.Set} ({second}): It takes effect from 1 January 2020");
    }

    [Fact]
    public void A_release_that_is_not_waiting_cannot_be_reviewed()
    {
        var release = scratch.Release(scratch.Reissue(at79: 10));

        scratch.Run("release", "review", release).Expect(2).Error.Has("its status is 'approved'");
    }

    [Fact]
    public void A_new_store_has_no_upgrade_to_audit() =>
        scratch.Run("audit", "affected", "upgrade").Expect(2).Error.Has("No release from an upgrade");

    [Fact]
    public void A_command_for_one_release_does_not_take_the_upgrade() =>
        scratch.Run("release", "show", "upgrade").Expect(2).Error.Has("stands for several releases");

    private string[] WithOutputWhen(string condition)
    {
        const string Steps = "\"steps\": [";
        var step = $$"""{ "let": "large", "label": "Large sum", "when": "{{condition}}", "be": "lumpSum" },""";
        var output = """, { "name": "large", "from": "large", "optional": true }""";
        var rules = scratch.EditedRules(Commutation.Rules, (Steps, Steps + step), (Outputs, Outputs + output));
        return [rules, "--effective-from", From];
    }

    private string[] WithAnotherOutput() =>
        [scratch.EditedRules(Commutation.Rules, (Outputs, Outputs + ", \"age\"")), "--effective-from", From];
}
