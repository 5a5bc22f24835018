namespace Pensions.Rules.Testing;

/// <summary>Searches the files in which a store really lies.</summary>
internal static class StoreBytes
{
    /// <summary>PostgreSQL may compress a job's file, so that is searched as a value too.</summary>
    private const string PostgresSql = """
        SELECT EXISTS (
            SELECT 1 FROM pg_database d, pg_ls_dir('base/' || d.oid) AS name
            WHERE d.datname = current_database()
            AND position('TEXT'::bytea IN pg_read_binary_file('base/' || d.oid || '/' || name, 0, 1000000000, true)) > 0
        ) OR EXISTS (SELECT 1 FROM job_files WHERE position('TEXT'::bytea IN bytes) > 0)
        """;

    public static bool Holds(this Scratch scratch, string text)
    {
        if (scratch.Store.StartsWith("postgres", StringComparison.Ordinal))
        {
            scratch.Query<string>("CHECKPOINT;");
            return scratch.Query<bool>(PostgresSql.Replace("TEXT", text, StringComparison.Ordinal));
        }

        // Another process reads the files, since closing one in this process would drop SQLite's locks on it.
        var search = OperatingSystem.IsWindows()
            ? Child.Run("findstr", "/m", "/c:" + text, scratch.Store + "*")
            : Child.Run("grep", ["-q", "-a", "-F", text, .. Directory.GetFiles(scratch.Folder, "store.db*")]);
        return search.Code == 0;
    }
}
