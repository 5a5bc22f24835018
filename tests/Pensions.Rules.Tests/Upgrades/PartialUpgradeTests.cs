using Pensions.Rules.Application.Calculations;
using Pensions.Rules.Application.Comparison;
using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Tests.Upgrades;

/// <summary>A store that has approved none of an upgrade's drafts, or only some, still gives its answers.</summary>
public sealed class PartialUpgradeTests : IDisposable
{
    private readonly Scratch scratch = new Scratch().WithFormatOne();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void While_the_drafts_wait_every_old_example_gives_the_answer_that_it_did_before_they_came()
    {
        using var workspace = Workspace.Open(scratch.Store);
        var history = workspace.Read();
        var firstImport = history.Now.UpgradeDrafts.First().Imported.Position;
        var before = history.At(new LedgerPosition(firstImport.Value - 1)).Catalogue;

        Assert.All(CasesIn(before), each =>
            Assert.Null(each.ChangeBetween(each.AnswerOn(before), each.AnswerOn(history.Now.Catalogue)))
        );
    }

    [Fact]
    public void Each_draft_alone_and_all_but_each_are_either_refused_or_leave_no_case_without_its_answer()
    {
        using var workspace = Workspace.Open(scratch.Store);
        var now = workspace.Read().Now;
        var drafts = now.Drafts.ToList();
        var answered = CasesIn(now.Catalogue).FindAll(each => HasAnswer(each, now.Catalogue));
        var parts = drafts.SelectMany(draft => new[] { [draft], drafts.FindAll(other => other != draft) });

        var allowed = parts.Where(part =>
            !ReleaseChecks.HasErrors(ReleaseChecks.Run(now, part, withdrawals: [], workspace.Today).Values)
        );
        var broken =
            from part in allowed
            let after = now.Catalogue.With(part)
            from each in answered
            where !HasAnswer(each, after)
            select $"{each.Calculation}, '{each.Reference}', with {string.Join(' ', part.Select(draft => draft.Id))}";

        Assert.Empty(broken);
    }

    [Fact]
    public void A_draft_without_those_that_it_needs_is_refused_with_the_cause()
    {
        var draft = scratch.DraftOf(FormatOne.FinalPay);

        var refused = scratch.Run("release", "approve", draft, "--accept-warnings", "Read").Expect(2);

        refused.Error.Has("some were left out", "release review upgrade", "There is no factor set 'uk/checks'");
    }

    [Fact]
    public void The_review_of_such_drafts_says_which_has_each_error()
    {
        var finalPay = scratch.DraftOf(FormatOne.FinalPay);

        var review = scratch.Run("release", "review", finalPay, scratch.DraftOf(FormatOne.Trivial)).Expect(0);

        review.Output.Has($"error: {FormatOne.FinalPay} ({finalPay}), step", "These cannot be approved.");
    }

    [Fact]
    public void The_rest_of_an_upgrade_can_follow_a_part()
    {
        scratch.Json("release", "approve", scratch.DraftOf("shared/member"), "--accept-warnings", "Read");

        scratch.ApproveUpgrade();

        Assert.Empty(scratch.Json("release", "list", "--status", "draft").Items("releases"));
    }

    [Fact]
    public void A_whole_upgrade_can_be_rejected()
    {
        scratch.Json("release", "reject", "upgrade", "--reason", "Not yet agreed");

        scratch
            .Run("release", "review", "upgrade")
            .Expect(2)
            .Error.Has("No draft from an upgrade is waiting. The last was rejected by");
    }

    [Fact]
    public void The_review_leads_with_a_rejected_draft_that_the_rest_need()
    {
        scratch.Json("release", "reject", scratch.DraftOf("shared/member-checks"), "--reason", "Not wanted");

        var review = scratch.Json("release", "review", "upgrade");

        Assert.Equal("draft-rejected", review.Each("findings", "code")[0]);
    }

    [Fact]
    public void A_rejected_draft_can_be_imported_again_and_approved_with_the_rest()
    {
        var rejected = scratch.DraftOf("shared/member-checks");
        scratch.Json("release", "reject", rejected, "--reason", "Not wanted");
        scratch.Json("release", "export", rejected, "--out", scratch.At("exported"));
        var again = scratch.Draft(scratch.At("exported"));

        scratch.Json("release", "approve", "upgrade", again, "--accept-warnings", "Read", "--as", "approver");

        Assert.Empty(scratch.Json("release", "list", "--status", "draft").Items("releases"));
    }

    [Fact]
    public void An_upgrade_leaves_out_a_managers_own_draft()
    {
        var own = scratch.Draft(scratch.Reissue(at79: 10, from: "2030-01-01"));

        scratch.ApproveUpgrade();

        Assert.Equal([own], scratch.Json("release", "list", "--status", "draft").Each("releases", "id"));
    }

    [SkippableFact]
    public void A_store_on_PostgreSQL_takes_the_whole_upgrade()
    {
        using var store = Setup.ScratchOn(postgres: true).WithFormatOne();
        store.Record(FormatOne.AnnualAllowance, "M-1", FormatOne.FallInPrices);

        store.ApproveUpgrade();

        Assert.Equal(["M-1"], store.Json("audit", "affected", "upgrade").Each("records", "reference"));
    }

    /// <summary>The examples' inputs as live cases, with no factors pinned.</summary>
    private static List<ComparedCase> CasesIn(Catalogue catalogue) =>
        [
            .. from name in catalogue.WorkflowNames
            from kept in KeptExample.All(catalogue, name)
            let example = kept.Example
            select new ComparedCase(name, example.Name, RawCase.FromJson(example.Inputs), example.EffectiveDate),
        ];

    private static bool HasAnswer(ComparedCase theCase, Catalogue catalogue) =>
        theCase.AnswerOn(catalogue).Outcome is not (CaseOutcome.NoFactors or CaseOutcome.Fault or CaseOutcome.Invalid);
}
