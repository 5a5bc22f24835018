using Dapper;
using Pensions.Rules.Store;

namespace Pensions.Rules.Cli.Tests.Stores;

/// <summary>A second role, which has a schema of its own, on a database that has a store.</summary>
public sealed class PostgresRoleTests : IDisposable
{
    private const string CountLedgers = "SELECT count(*) FROM pg_tables WHERE tablename = 'ledger'";

    private readonly string role = "role_" + Guid.NewGuid().ToString("N");
    private Scratch? scratch;

    [SkippableFact]
    public void It_uses_the_store_that_is_there()
    {
        var asRole = Arrange();
        Execute($"GRANT ALL ON ALL TABLES IN SCHEMA public TO {role}");

        var result = scratch!.Calculate(more: ["--db", asRole]);

        Assert.Equal(scratch!.Json("store", "show").Text("id"), result.Get("store.id").GetString());
        Assert.Equal(1, scratch.Query<long>(CountLedgers));
    }

    [SkippableFact]
    public void One_that_cannot_see_the_store_starts_no_other()
    {
        var asRole = Arrange();
        Execute("REVOKE ALL ON SCHEMA public FROM PUBLIC");

        scratch!.Run("list", "--db", asRole).Expect(2).Error.Has("already has a store, in the schema 'public'");

        Assert.Equal(1, scratch.Query<long>(CountLedgers));
    }

    [SkippableFact]
    public void A_schema_that_the_address_names_can_have_a_store_of_its_own()
    {
        var asRole = Arrange();

        scratch!.Run("list", "--db", $"{asRole}?options=-c%20search_path%3D{role}").Expect(0);

        Assert.Equal(2, scratch.Query<long>(CountLedgers));
    }

    [SkippableFact]
    public void An_audit_refuses_a_database_that_is_not_there()
    {
        var mistyped = Arrange() + "x";

        scratch!.Run("audit", "verify", "--db", mistyped).Expect(2).Error.Has("There is no store at");
    }

    public void Dispose()
    {
        if (scratch is not null)
        {
            Execute($"DROP OWNED BY {role} CASCADE; DROP ROLE {role}");
            scratch.Dispose();
        }
    }

    /// <returns>The store's address for that role.</returns>
    private string Arrange()
    {
        scratch = Setup.ScratchOn(postgres: true).Created();
        Execute($"CREATE ROLE {role} LOGIN PASSWORD '{role}'; CREATE SCHEMA AUTHORIZATION {role}");
        return new UriBuilder(scratch.Store) { UserName = role, Password = role }.ToString();
    }

    private void Execute(string sql)
    {
        using var database = Database.At(scratch!.Store);
        database.Read(connection => connection.Execute(sql));
    }
}
