using System.Diagnostics;

namespace Pensions.Rules.Cli.Tests;

/// <summary>Real processes, killed, starved of disk, and racing each other.</summary>
public class CrashTests
{
    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void Killing_writers_at_random_loses_nothing_that_was_acknowledged(bool postgres)
    {
        using var scratch = Setup.ScratchOn(postgres);
        var random = new Random(4);
        var receipts = new List<string> { Receipt(scratch.Calculate()) };
        var path = scratch.At("case.json");
        var usual = TimeOf(scratch, "calc", Commutation.Calculation, path);
        for (var round = 1; round <= Effort.Of(quick: 5, thorough: 100); round++)
        {
            // Each release has a table and a constant, and each approval two releases, so that half of either would show.
            string[] Import(decimal factor) =>
                [
                    .. scratch.Reissue(factor + (round / 100m), "2030-01-01"),
                    "--constant",
                    $"seriousIllHealthRate={Show.Exact(5 + (round / 100m))}",
                ];
            string[] pair = [scratch.Draft(Import(10)), scratch.Draft(Import(12))];
            Child[] children =
            [
                Child.Pensions(scratch.Store, "calc", Commutation.Calculation, path, "--format", "json"),
                Child.Pensions(scratch.Store, ["release", "import", .. Import(14), "--format", "json"]),
                Child.Pensions(
                    scratch.Store,
                    ["release", "approve", .. pair, "--accept-warnings", "Fine", "--format", "json"]
                ),
            ];
            Thread.Sleep(usual * (0.5 + (3 * random.NextDouble())));
            var said = Array.ConvertAll(children, child => ReportIfWhole(child.Kill()));
            Array.ForEach(children, child => child.Dispose());

            var statuses = scratch
                .Json("release", "list")
                .Items("releases")
                .ToDictionary(release => release.Text("id")!, release => release.Text("status"));
            if (said[0] is { } result)
            {
                receipts.Add(Receipt(result));
            }

            if (said[1] is { } imported)
            {
                Assert.Equal("draft", statuses[imported.Text("id")!]);
            }

            Assert.Equal(statuses[pair[0]], statuses[pair[1]]);
            if (said[2] is not null)
            {
                Assert.Equal("approved", statuses[pair[0]]);
            }
        }

        scratch.Json(["audit", "verify", .. receipts.SelectMany(receipt => new[] { "--receipt", receipt })]);
        scratch.Json("audit", "replay", "--all");
    }

    [SkippableTheory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void An_interrupted_batch_leaves_no_output_and_two_runs_at_once_finish_it(bool postgres, bool gently)
    {
        const int Cases = 30_000;
        Skip.If(gently && OperatingSystem.IsWindows(), "It needs signals.");
        using var scratch = Setup.ScratchOn(postgres);
        scratch.Json("list");
        string[] Batch(string output) =>
            ["batch", Members.Calculation, scratch.At("cases.csv"), "--out", scratch.At(output)];
        Members.WriteCsv(scratch.At("cases.csv"), Cases);
        using (var child = Child.Pensions(scratch.Store, Batch("a.csv")))
        {
            Child.Until(() => scratch.Query<long>("SELECT count(*) FROM batch_chunks") > 0, "the first commit");
            if (gently)
            {
                child.Terminate();
            }

            Assert.NotEqual(0, (gently ? child.Wait() : child.Kill()).Code);
        }

        Assert.InRange(scratch.Query<long>("SELECT count(*) FROM personal"), 1, Cases - 1);
        Assert.Empty(Directory.GetFiles(scratch.Folder, gently ? "*a.csv*" : "a.csv"));
        using var first = Child.Pensions(scratch.Store, Batch("a.csv"));
        using var second = Child.Pensions(scratch.Store, Batch("b.csv"));
        var beside = scratch.Calculate();
        first.Wait().Expect(0);
        second.Wait().Expect(0);
        Assert.Equal(File.ReadAllBytes(scratch.At("a.csv")), File.ReadAllBytes(scratch.At("b.csv")));
        Assert.Equal(Cases + 1, scratch.Json("audit", "verify", "--receipt", Receipt(beside)).Number("records"));
    }

    /// <summary>
    /// A limit on the size of files gives the writer the errors of a full disk, and needs no privilege.
    /// </summary>
    [SkippableFact]
    public void A_full_disk_gives_no_answer_and_loses_nothing()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "It needs ulimit.");
        using var scratch = new Scratch();
        var before = Receipt(scratch.Calculate());
        string[] batch =
        [
            "batch",
            Members.Calculation,
            Members.WriteCsv(scratch.At("cases.csv"), 8000),
            "--out",
            scratch.At("out.csv"),
            "--db",
            scratch.Store,
        ];
        var environment = new Dictionary<string, string> { ["DOTNET_EnableWriteXorExecute"] = "0" };
        using (
            var child = new Child(
                "bash",
                ["-c", "trap '' XFSZ; ulimit -f 5000; exec dotnet \"$@\"", "bash", Repository.Command, .. batch],
                environment
            )
        )
        {
            child.Wait().Expect(1).Error.Has("full", "recorded before is kept");
        }

        Assert.False(File.Exists(scratch.At("out.csv")));
        Assert.InRange(scratch.Json("audit", "verify", "--receipt", before).Number("records"), 2, 8000);
        scratch.Run(batch).Expect(0);
        Assert.Equal(8001, scratch.Json("audit", "verify").Number("records"));
    }

    private static JsonElement? ReportIfWhole(Ran ran) =>
        ran.Output.EndsWith("\n}\n", StringComparison.Ordinal) ? ran.Json : null;

    private static string Receipt(JsonElement result) =>
        $"{result.Get("receipt.position")}:{result.Get("receipt.hash")}";

    private static TimeSpan TimeOf(Scratch scratch, params string[] args)
    {
        var clock = Stopwatch.StartNew();
        using var child = Child.Pensions(scratch.Store, args);
        child.Wait().Expect(0);
        return clock.Elapsed;
    }
}
