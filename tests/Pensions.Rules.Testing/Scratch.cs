using Dapper;
using Pensions.Rules.Store;

namespace Pensions.Rules.Testing;

internal enum Backend
{
    Sqlite,
    Postgres,
}

/// <summary>A folder and a store of one test's own. The store is made on first use.</summary>
internal sealed class Scratch : IDisposable
{
    /// <summary>A <c>postgres://</c> URL of a server on which the tests may create databases.</summary>
    public static readonly string? PostgresUrl = NullIfEmpty(
        Environment.GetEnvironmentVariable("PENSIONS_TEST_POSTGRES")
    );

    private readonly List<string> databases = [];

    public Scratch(Backend backend = Backend.Sqlite) =>
        Store = backend == Backend.Sqlite ? At("store.db") : NewDatabase();

    /// <summary>On a store that the test provides.</summary>
    public Scratch(string store) => Store = store;

    public string Folder { get; } = Directory.CreateTempSubdirectory("pensions-").FullName;

    public string Store { get; }

    public string At(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text, Encoding? encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        File.WriteAllText(At(name), text, encoding ?? new UTF8Encoding(false));
        return At(name);
    }

    /// <summary>The URL of an empty PostgreSQL database.</summary>
    public string NewDatabase()
    {
        databases.Add("pensions_test_" + Guid.NewGuid().ToString("N"));
        Administer($"CREATE DATABASE {databases[^1]}");
        return new UriBuilder(PostgresUrl!) { Path = databases[^1] }.ToString();
    }

    /// <summary>Runs the command in this process, on this store.</summary>
    public Ran Run(params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        string[] withStore = args.Contains("--db") ? args : [.. args, "--db", Store];

        // On the pool, so that waiting for it cannot block the test framework's own threads.
        var code = Task.Run(() => Cli.Program.RunAsync(withStore, output, error)).GetAwaiter().GetResult();
        return new Ran(code, output.ToString(), error.ToString());
    }

    /// <summary>Makes the store now, so that no later result has the notice that it is new.</summary>
    public Scratch Created()
    {
        Run("store", "show").Expect(0);
        return this;
    }

    /// <summary>The JSON of a command that must succeed.</summary>
    public JsonElement Json(params string[] args) => Run([.. args, "--format", "json"]).Expect(0).Json;

    /// <summary>Imports as one person and approves as another. Gives the release's id.</summary>
    public string Release(params string[] import)
    {
        var id = Json(["release", "import", .. import, "--as", "importer"]).Text("id")!;
        Json("release", "approve", id, "--accept-warnings", "Checked", "--as", "approver");
        return id;
    }

    /// <summary>Changes the store as someone with direct access could, with the guards dropped.</summary>
    public void Tamper(string sql)
    {
        using var database = Database.At(Store);
        database.Read(connection =>
        {
            foreach (var trigger in connection.Query<string>(database.TriggersSql))
            {
                // PostgreSQL wants the table too, which is the second part of each guard's name.
                var onTable = database.FilePath is null ? " ON " + trigger.Split('_')[1] : "";
                connection.Execute($"DROP TRIGGER {trigger}{onTable}");
            }

            return connection.Execute(sql);
        });
    }

    public T Query<T>(string sql)
    {
        using var database = Database.At(Store);
        return database.Read(connection => connection.ExecuteScalar<T>(sql))!;
    }

    public void Dispose()
    {
        foreach (var name in databases)
        {
            Administer($"DROP DATABASE IF EXISTS {name} WITH (FORCE)");
        }

        Directory.Delete(Folder, recursive: true);
    }

    private static string? NullIfEmpty(string? text) => text == "" ? null : text;

    private static void Administer(string sql)
    {
        using var server = Database.At(PostgresUrl!);
        server.Read(connection => connection.Execute(sql));
    }
}
