using Dapper;
using Pensions.Rules.Store;

namespace Pensions.Rules.Cli.Tests;

public sealed class ErasureTests : IDisposable
{
    private const string Member = "ZQ-778899";

    private readonly Scratch scratch = new();

    [Fact]
    public void Nothing_is_left_in_the_raw_files_and_the_chain_still_verifies()
    {
        // While another connection is open, SQLite keeps its log, as it would beside a running service.
        using var running = PensionsService.Open(scratch.Store);
        var id = scratch.Calculate(Member, 7_654_321, "2020-02-03").Text("id")!;
        scratch.Json(
            "batch",
            Members.Calculation,
            Members.WriteCsv(scratch.At("cases.csv"), 300),
            "--out",
            scratch.At("out.csv")
        );
        var renamed = scratch.Json("audit", "recalculate", id, "--input", "reference=ZQ-RENAMED").Text("id")!;
        string[] personal = [Member, "ZQ-RENAMED", "7654321", "1941-02-02"];
        Assert.All(personal, text => Assert.True(scratch.Holds(text)));

        scratch
            .Run("audit", "erase", "--reference", "ZQ-RENAMED", "--reason", $"Request from {Member}")
            .Expect(2)
            .Error.Has("must not contain the reference");
        Assert.Equal(
            [id, renamed],
            scratch
                .Json("audit", "erase", "--reference", "ZQ-RENAMED", "--reason", "Article 17 request")
                .Texts("erased")
        );
        Assert.All(personal, text => Assert.False(scratch.Holds(text)));

        var replay = scratch.Json("audit", "replay", "--all");
        Assert.Equal(2, scratch.Json("audit", "verify").Number("erased"));
        Assert.Equal(300, replay.Number("checked"));
        Assert.Equal(2, replay.Number("erased"));
        Assert.Equal(0, replay.Number("differ"));
        Assert.True(scratch.Json("audit", "show", id).Get("erased").GetBoolean());
        scratch.Run("audit", "recalculate", id).Expect(2);
    }

    [Fact]
    public void A_blocked_erasure_says_that_it_is_incomplete_and_finishes_when_run_again()
    {
        scratch.Calculate(Member);
        string[] erase = ["audit", "erase", "--reference", Member, "--reason", "Asked"];
        using var other = Database.At(scratch.Store);
        other.Read(connection =>
        {
            using var snapshot = other.Snapshot(connection);
            connection.ExecuteScalar("SELECT count(*) FROM personal");
            scratch.Run(erase).Expect(1).Error.Has("incomplete");
            return 0;
        });
        Assert.True(scratch.Holds(Member));
        scratch.Run("audit", "verify").Output.Has("erasure is incomplete");

        scratch.Run(erase).Expect(0).Output.Has("has finished");
        Assert.False(scratch.Holds(Member));
        Assert.Empty(scratch.Json("audit", "verify").Texts("warnings"));
    }

    public void Dispose() => scratch.Dispose();
}
