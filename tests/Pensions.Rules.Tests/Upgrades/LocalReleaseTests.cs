using System.Text.Json.Nodes;

namespace Pensions.Rules.Tests.Upgrades;

/// <summary>An upgrade's drafts meet the releases that a store's own people approved.</summary>
public sealed class LocalReleaseTests : IDisposable
{
    private const string BundledFrom = "2018-10-29";
    private const string OldRules = "75acc3316725";
    private const string Displaces = "displaces-local";

    private readonly Scratch scratch = new Scratch().WithFormatOne();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_table_that_would_be_displaced_is_named()
    {
        var local = scratch.Release(scratch.Reissue(at79: 10, BundledFrom));

        Assert.Single(Warnings(Displaces)).Has($"displace INVCOMM1 in release {local}", "approver approved");
    }

    [Fact]
    public void A_constant_that_would_be_displaced_is_named()
    {
        var local = scratch.Release(
            "--set",
            Commutation.Set,
            "--effective-from",
            BundledFrom,
            "--constant",
            "gmpRevaluationRate=2.3%"
        );

        Assert.Single(Warnings(Displaces)).Has($"displace gmpRevaluationRate in release {local}");
    }

    [Fact]
    public void A_workflow_that_would_be_displaced_is_named()
    {
        var local = ReleaseOwnRules(BundledFrom);

        Assert.Single(Warnings(Displaces)).Has($"displace the rules of {Commutation.Calculation} in release {local}");
    }

    [Fact]
    public void A_later_issue_is_not_displaced()
    {
        scratch.Release(scratch.Reissue(at79: 10, "2019-04-01"));

        Assert.Empty(Warnings(Displaces));
    }

    [Fact]
    public void A_later_issue_still_governs_after_the_upgrade()
    {
        scratch.Release(scratch.Reissue(at79: 10, "2019-04-01"));

        scratch.ApproveUpgrade();

        Assert.Equal(500.00m, scratch.Calculate().Pension());
    }

    [Fact]
    public void Later_rules_that_the_correction_will_not_reach_are_named()
    {
        var local = ReleaseOwnRules("2025-04-01");

        Assert.Single(Warnings("local-rules-remain")).Has($"From 1 April 2025, cases stay under release {local}");
    }

    [Fact]
    public void A_displaced_table_can_be_imported_again()
    {
        var local = scratch.Release(scratch.Reissue(at79: 10, BundledFrom));
        scratch.ApproveUpgrade();
        scratch.Json("release", "export", local, "--out", scratch.At("local"));

        scratch.Release(scratch.At("local"));

        Assert.Equal(500.00m, scratch.Calculate().Pension());
    }

    private string ReleaseOwnRules(string from)
    {
        scratch.Json("release", "export", OldRules, "--out", scratch.At("own"));
        var workflow = JsonNode.Parse(File.ReadAllText(scratch.At("own/workflow.json")))!;
        workflow["title"] = "Our own";
        workflow["effectiveFrom"] = from;
        scratch.Write("own/workflow.json", workflow.ToJsonString());
        File.Delete(scratch.At("own/examples.json"));
        return scratch.Release(scratch.At("own"));
    }

    private List<string> Warnings(string code)
    {
        var findings = scratch.Json("release", "review", "upgrade").Items("findings");
        return [.. findings.Where(finding => finding.Text("code") == code).Select(finding => finding.Text("message")!)];
    }
}
