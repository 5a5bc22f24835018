using Dapper;
using Pensions.Rules.Store;

namespace Pensions.Rules.Tests.Erasure;

public sealed class PostgresScrubTests() : ErasureSuite(postgres: true)
{
    private const string Samples =
        $"SELECT count(*) FROM pg_stats WHERE histogram_bounds::text || coalesce(most_common_vals::text, '') LIKE '%{Member}%'";

    [SkippableFact]
    public async Task Samples_that_an_earlier_version_let_the_planner_take_are_removed()
    {
        Record(Member);
        Record("K-1");
        Scratch.Query<string>(
            """
            ALTER TABLE personal ALTER COLUMN reference SET STATISTICS -1, ALTER COLUMN content SET STATISTICS -1;
            ALTER INDEX personal_references ALTER COLUMN 2 SET STATISTICS -1;
            ANALYZE personal;
            ALTER TABLE personal ALTER COLUMN reference SET STATISTICS 0, ALTER COLUMN content SET STATISTICS 0
            """
        );
        Assert.Equal(2, Scratch.Query<long>(Samples));

        var report = await EraseAsync(Member);

        Assert.Null(report.Unfinished);
        Assert.Equal(0, Scratch.Query<long>(Samples));
        Assert.False(Scratch.Holds(Member));
        Scratch.Query<string>("ANALYZE;");
        Assert.Equal(0, Scratch.Query<long>("SELECT count(*) FROM pg_stats WHERE histogram_bounds::text LIKE '%K-1%'"));
        Assert.Empty(Scratch.Json("audit", "verify").Texts("warnings"));
    }

    [SkippableFact]
    public void An_older_snapshot_leaves_it_unfinished_until_that_ends()
    {
        Record(Member);
        string[] erase = ["audit", "erase", "--reference", Member, "--reason", "Asked"];
        using var other = Database.At(Scratch.Store);

        var blocked = other.Read(connection =>
        {
            using var snapshot = other.Snapshot(connection);
            connection.ExecuteScalar("SELECT count(*) FROM ledger");
            return Scratch.Run(erase);
        });

        blocked.Expect(1).Error.Has("incomplete", "older transaction");
        Scratch.Run("audit", "verify").Output.Has("erasure is incomplete");
        Scratch.Run(erase).Expect(0);
        Assert.False(Scratch.Holds(Member));
    }

    [SkippableFact]
    public async Task A_role_that_does_not_own_the_tables_is_told_that_their_owner_must_finish()
    {
        Record(Member);
        var role = "clerk_" + Guid.NewGuid().ToString("N");
        Scratch.Query<string>(
            $"CREATE ROLE {role} LOGIN PASSWORD 'made-up'; GRANT ALL ON ALL TABLES IN SCHEMA public TO {role}"
        );
        var asClerk = new UriBuilder(Scratch.Store) { UserName = role, Password = "made-up" }.ToString();

        var ran = Scratch.Run(
            "audit",
            "erase",
            "--reference",
            Member,
            "--reason",
            "Asked",
            "--db",
            asClerk,
            "--format",
            "json"
        );
        Scratch.Query<string>($"DROP OWNED BY {role}; DROP ROLE {role}");

        ran.Expect(1).Json.Text("unfinished")!.Has("does not own");
        Assert.True(Scratch.Holds(Member));
        Assert.True((await EraseAsync(Member)).Complete);
        Assert.False(Scratch.Holds(Member));
    }
}
