namespace Pensions.Rules.Cli.Tests;

public sealed class EraseCommandTests : IDisposable
{
    private const string Member = "ZQ-778899";

    private readonly Scratch scratch = new();

    [Fact]
    public void A_dry_run_needs_no_reason_and_gives_what_confirms_it()
    {
        var id = scratch.Calculate(Member).Text("id")!;

        var shown = scratch.Json("audit", "erase", "--reference", "zq-778899", "--dry-run");
        var erased = scratch.Json(
            "audit",
            "erase",
            "--reference",
            Member,
            "--reason",
            "Asked",
            "--seen",
            shown.Text("seen")!
        );

        Assert.True(shown.Get("dryRun").GetBoolean());
        Assert.Equal([id], shown.Each("records", "id"));
        Assert.Equal([Member], shown.Each("records", "reference"));
        Assert.Equal([id], erased.Texts("erased"));
    }

    [Fact]
    public void An_erasure_needs_a_reason()
    {
        scratch.Calculate(Member);

        scratch.Run("audit", "erase", "--reference", Member).Expect(2).Error.Has("reason is missing");

        Assert.True(scratch.Holds(Member));
    }

    [Fact]
    public void Where_nothing_matches_it_says_so()
    {
        scratch.Calculate(Member);

        var output = scratch.Run("audit", "erase", "--reference", "ZQ-1", "--reason", "Asked").Expect(0).Output;

        output.Has("Nothing matches, so nothing was erased.");
        output.Lacks("The erasure has finished");
    }

    [SkippableFact]
    public void With_no_room_to_rewrite_the_store_it_is_unfinished_until_there_is()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "It needs ulimit.");
        scratch.Calculate(Member);
        scratch.Json(
            "batch",
            Members.Calculation,
            Members.WriteCsv(scratch.At("cases.csv"), 5000),
            "--out",
            scratch.At("out.csv")
        );
        string[] erase = ["audit", "erase", "--reference", Member, "--reason", "Asked", "--format", "json"];

        // No file may pass 1 MB. The runtime's own double mapping would need a larger one.
        const string WithLittleRoom = "trap '' XFSZ; ulimit -f 1024; DOTNET_EnableWriteXorExecute=0 exec \"$@\"";
        var cramped = Child.Run(
            "bash",
            ["-c", WithLittleRoom, "-", "dotnet", Repository.Command, .. erase, "--db", scratch.Store]
        );

        Assert.False(cramped.Expect(1).Json.Get("complete").GetBoolean());
        cramped.Json.Text("unfinished")!.Has("could not be rewritten", "Free some space");
        scratch.Run("audit", "verify").Output.Has("erasure is incomplete");
        scratch.Run(erase).Expect(0);
        Assert.False(scratch.Holds(Member));
    }

    public void Dispose() => scratch.Dispose();
}
