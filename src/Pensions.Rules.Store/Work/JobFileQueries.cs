namespace Pensions.Rules.Store.Work;

/// <summary>A job's files live in the store beside it, in numbered parts, so that any node can serve them.</summary>
internal static class JobFileQueries
{
    /// <summary>False if the job has ended or gone, so that no file can outlive an erasure.</summary>
    public static bool AddFilePart(this DbConnection connection, string job, string name, long part, byte[] bytes)
    {
        const string Sql = $"""
            INSERT INTO job_files (job, name, part, bytes)
            SELECT id, @name, @part, @bytes FROM jobs
            WHERE id = @job AND state IN ('{JobRow.Receiving}', '{JobRow.Running}')
            """;
        var added = connection.Execute(
            Sql,
            new
            {
                job,
                name,
                part,
                bytes,
            }
        );
        return added > 0;
    }

    public static byte[]? FilePart(this DbConnection connection, string job, string name, long part)
    {
        const string Sql = "SELECT bytes FROM job_files WHERE job = @job AND name = @name AND part = @part";
        return connection.ExecuteScalar<byte[]>(
            Sql,
            new
            {
                job,
                name,
                part,
            }
        );
    }

    /// <summary>In bytes. A file that is not there has none.</summary>
    public static long FileLength(this DbConnection connection, string job, string name)
    {
        const string Sql = "SELECT coalesce(sum(length(bytes)), 0) FROM job_files WHERE job = @job AND name = @name";
        return connection.ExecuteScalar<long>(Sql, new { job, name });
    }

    /// <param name="except">The names of the files to keep.</param>
    public static void RemoveFiles(this DbConnection connection, string job, params string[] except)
    {
        var names = connection.Query<string>("SELECT DISTINCT name FROM job_files WHERE job = @job", new { job });
        foreach (var name in names.Except(except))
        {
            connection.Execute("DELETE FROM job_files WHERE job = @job AND name = @name", new { job, name });
        }
    }
}
