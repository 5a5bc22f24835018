namespace Pensions.Rules.Store.Work;

/// <param name="Request">JSON that says what to do, and for whom.</param>
/// <param name="Worker">The attempt that holds the lease, or that finished the job.</param>
/// <param name="LeaseUntil">In Unix milliseconds. Once it has passed, any node may take the job.</param>
internal sealed record JobRow(
    string Id,
    string Kind,
    string Owner,
    string CreatedAt,
    string State,
    string Request,
    long Done,
    long Total,
    string? Result,
    string? Error,
    string? Worker,
    long LeaseUntil
)
{
    public const string Receiving = "receiving",
        Queued = "queued",
        Running = "running",
        Finished = "finished",
        Failed = "failed",
        Cancelled = "cancelled";
}

/// <summary>Jobs and their files live in the store, so that they outlast a process and any node can serve them.</summary>
internal static class JobQueries
{
    private const string Select =
        "SELECT id, kind, owner, created_at AS CreatedAt, state, request, done, total, result, error, worker, lease_until AS LeaseUntil FROM jobs";
    private const string IsOpen = $"state IN ('{JobRow.Queued}', '{JobRow.Running}')";

    public static void AddJob(this DbConnection connection, JobRow job) =>
        connection.Execute(
            "INSERT INTO jobs (id, kind, owner, created_at, state, request, done, total, lease_until) VALUES (@Id, @Kind, @Owner, @CreatedAt, @State, @Request, 0, 0, 0)",
            job
        );

    public static JobRow? FindJob(this DbConnection connection, string id) =>
        connection.QuerySingleOrDefault<JobRow>($"{Select} WHERE id = @id", new { id });

    public static List<JobRow> Jobs(this DbConnection connection) =>
        connection.Query<JobRow>($"{Select} ORDER BY created_at DESC").AsList();

    public static long OpenJobs(this DbConnection connection) =>
        connection.ExecuteScalar<long>($"SELECT count(*) FROM jobs WHERE {IsOpen}");

    public static JobRow? NextJob(this DbConnection connection, long now) =>
        connection.QueryFirstOrDefault<JobRow>(
            $"{Select} WHERE {IsOpen} AND lease_until < @now ORDER BY created_at LIMIT 1",
            new { now }
        );

    /// <summary>Changes a job only if its state and its worker are still as in <paramref name="from"/>.</summary>
    public static bool MoveJob(this DbConnection connection, JobRow from, JobRow to) =>
        connection.Execute(
            "UPDATE jobs SET state = @State, done = @Done, total = @Total, result = @Result, error = @Error, worker = @Worker, lease_until = @LeaseUntil "
                + "WHERE id = @Id AND state = @was AND coalesce(worker, '') = @held",
            new
            {
                to.State,
                to.Done,
                to.Total,
                to.Result,
                to.Error,
                to.Worker,
                to.LeaseUntil,
                from.Id,
                was = from.State,
                held = from.Worker ?? "",
            }
        ) > 0;

    public static void RemoveJob(this DbConnection connection, string id) =>
        connection.Execute("DELETE FROM job_files WHERE job = @id; DELETE FROM jobs WHERE id = @id", new { id });

    /// <summary>False if the job has ended or gone, so that no file can outlive an erasure.</summary>
    public static bool AddFilePart(this DbConnection connection, string job, string name, long part, byte[] bytes) =>
        connection.Execute(
            $"INSERT INTO job_files (job, name, part, bytes) SELECT id, @name, @part, @bytes FROM jobs WHERE id = @job AND state IN ('{JobRow.Receiving}', '{JobRow.Running}')",
            new
            {
                job,
                name,
                part,
                bytes,
            }
        ) > 0;

    public static byte[]? FilePart(this DbConnection connection, string job, string name, long part) =>
        connection.ExecuteScalar<byte[]>(
            "SELECT bytes FROM job_files WHERE job = @job AND name = @name AND part = @part",
            new
            {
                job,
                name,
                part,
            }
        );

    public static long FileLength(this DbConnection connection, string job, string name) =>
        connection.ExecuteScalar<long>(
            "SELECT coalesce(sum(length(bytes)), 0) FROM job_files WHERE job = @job AND name = @name",
            new { job, name }
        );

    public static void RemoveFiles(this DbConnection connection, string job, params string[] except)
    {
        foreach (
            var name in connection
                .Query<string>("SELECT DISTINCT name FROM job_files WHERE job = @job", new { job })
                .Except(except)
        )
            connection.Execute("DELETE FROM job_files WHERE job = @job AND name = @name", new { job, name });
    }
}
