namespace Pensions.Rules.Application.Jobs;

/// <summary>
/// Long work that is kept in the store, with its files, so that it outlasts a process and any node can run it. A job
/// is seen only by whoever submitted it, and is kept for seven days. A finished batch then loses its files, but stays,
/// and its results are made from its records.
/// </summary>
public interface IJobService
{
    /// <summary>
    /// Stores the job and its file, and checks what can be checked at once. If that fails, nothing is kept. No thread
    /// waits while the file arrives.
    /// </summary>
    Task<JobReport> SubmitAsync(JobRequest request, Actor actor, CancellationToken cancellationToken = default);

    /// <summary>How a job stands, with its report once it has finished.</summary>
    Task<JobReport> GetAsync(JobId id, Actor owner, CancellationToken cancellationToken = default);

    /// <summary>Someone's jobs, the latest first, without their reports.</summary>
    /// <param name="owner">Who submitted them.</param>
    /// <param name="kind">Only jobs of this kind.</param>
    /// <param name="cancellationToken">Stops the wait for the store.</param>
    Task<JobList> ListAsync(Actor owner, JobKind? kind = null, CancellationToken cancellationToken = default);

    /// <summary>Stops a job that has not ended. What it has recorded stays recorded, and its files go.</summary>
    Task<JobReport> CancelAsync(JobId id, Actor owner, CancellationToken cancellationToken = default);

    /// <summary>The file that a finished job wrote.</summary>
    Task<JobFileContent> OpenResultsAsync(JobId id, Actor owner, CancellationToken cancellationToken = default);

    /// <summary>A finished batch's failed rows, in the format of the file that it was given.</summary>
    Task<JobFileContent> OpenFailedRowsAsync(JobId id, Actor owner, CancellationToken cancellationToken = default);

    /// <summary>A zip file with a printable sheet for each of a finished batch's records, as each stands now.</summary>
    Task<Stream> OpenSheetsAsync(JobId id, Actor owner, CancellationToken cancellationToken = default);

    /// <summary>
    /// Runs the oldest job that no node holds, on a thread of its own. Null if there is none. If it is cancelled, the
    /// job goes back in the queue, and a batch later skips what is already recorded.
    /// </summary>
    Task<JobRun?> RunNextAsync(CancellationToken cancellationToken = default);

    /// <summary>Clears the jobs that are past keeping, since their files hold members' data.</summary>
    Task RemoveOldAsync(CancellationToken cancellationToken = default);
}
