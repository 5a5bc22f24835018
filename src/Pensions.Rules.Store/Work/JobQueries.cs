namespace Pensions.Rules.Store.Work;

/// <summary>Jobs live in the store, so that they outlast a process and any node can serve them.</summary>
internal static class JobQueries
{
    private const string SelectJobs = """
        SELECT id, kind, owner, created_at AS CreatedAt, state, request, done, total, result, error, worker,
               lease_until AS LeaseUntil
        FROM jobs
        """;

    private const string IsOpen = $"state IN ('{JobRow.Queued}', '{JobRow.Running}')";

    /// <summary>A new job has no progress, result or lease, whatever the row says.</summary>
    public static void AddJob(this DbConnection connection, JobRow job)
    {
        const string Sql = """
            INSERT INTO jobs (id, kind, owner, created_at, state, request, done, total, lease_until)
            VALUES (@Id, @Kind, @Owner, @CreatedAt, @State, @Request, 0, 0, 0)
            """;
        connection.Execute(Sql, job);
    }

    public static JobRow? FindJob(this DbConnection connection, string id) =>
        connection.QuerySingleOrDefault<JobRow>($"{SelectJobs} WHERE id = @id", new { id });

    /// <summary>Every job, the latest first.</summary>
    public static List<JobRow> Jobs(this DbConnection connection) =>
        connection.Query<JobRow>($"{SelectJobs} ORDER BY created_at DESC").AsList();

    /// <summary>How many jobs are queued or running.</summary>
    public static long OpenJobs(this DbConnection connection) =>
        connection.ExecuteScalar<long>($"SELECT count(*) FROM jobs WHERE {IsOpen}");

    /// <summary>The oldest open job on which no worker holds a lease.</summary>
    /// <param name="now">In Unix milliseconds.</param>
    public static JobRow? NextJob(this DbConnection connection, long now)
    {
        const string Sql = $"{SelectJobs} WHERE {IsOpen} AND lease_until < @now ORDER BY created_at LIMIT 1";
        return connection.QueryFirstOrDefault<JobRow>(Sql, new { now });
    }

    /// <summary>Changes a job only if its state and its worker are still as in <paramref name="from"/>.</summary>
    /// <returns>Whether it was changed.</returns>
    public static bool MoveJob(this DbConnection connection, JobRow from, JobRow to)
    {
        const string Sql = """
            UPDATE jobs
            SET state = @State, done = @Done, total = @Total, result = @Result, error = @Error, worker = @Worker,
                lease_until = @LeaseUntil
            WHERE id = @Id AND state = @ExpectedState AND coalesce(worker, '') = @ExpectedWorker
            """;
        var parameters = new
        {
            to.State,
            to.Done,
            to.Total,
            to.Result,
            to.Error,
            to.Worker,
            to.LeaseUntil,
            from.Id,
            ExpectedState = from.State,
            ExpectedWorker = from.Worker ?? "",
        };
        return connection.Execute(Sql, parameters) > 0;
    }

    public static void SetRequest(this DbConnection connection, string id, string request) =>
        connection.Execute("UPDATE jobs SET request = @request WHERE id = @id", new { id, request });

    /// <summary>For a job that has no files.</summary>
    public static void RenameJob(this DbConnection connection, string id, string newId) =>
        connection.Execute("UPDATE jobs SET id = @newId WHERE id = @id", new { id, newId });

    /// <summary>Removes a job with all its files.</summary>
    public static void RemoveJob(this DbConnection connection, string id)
    {
        const string Sql = """
            DELETE FROM job_files WHERE job = @id;
            DELETE FROM jobs WHERE id = @id
            """;
        connection.Execute(Sql, new { id });
    }
}
