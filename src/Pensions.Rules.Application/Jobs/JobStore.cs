namespace Pensions.Rules.Application.Jobs;

/// <summary>Finds and removes jobs and uploads. Each is seen only by whoever submitted it.</summary>
internal sealed class JobStore(Database database)
{
    public JobRow Require(JobId id, Actor owner)
    {
        var job = Find(id, owner);
        if (job is null || JobColumns.KindOf(job) is null)
        {
            throw PensionsException.NotFound(
                $"There is no job {Show.Quoted(id.Value)}. Only whoever started a job can see it. "
                    + $"Jobs other than finished batches are kept for {JobExpiry.DaysKept} days, "
                    + "unless an erasure removes them."
            );
        }

        return job;
    }

    public JobRow RequireUpload(JobId id, Actor owner) =>
        Find(id, owner) is { Kind: StoredJobRequest.UploadKind } upload
            ? upload
            : throw PensionsException.NotFound("There is no such upload. It may have been imported already.");

    /// <summary>The latest first, without uploads.</summary>
    public IEnumerable<JobRow> OwnedBy(Actor owner) =>
        database
            .Read(JobQueries.Jobs)
            .Where(job => job.Owner == Fingerprints.OfOwner(owner) && JobColumns.KindOf(job) is not null);

    /// <summary>The files that came with a job, in order.</summary>
    public List<InputFile> FilesOf(JobRow job)
    {
        return [.. JobColumns.RequestOf(job).Files.Select(FileAt)];

        InputFile FileAt(string name, int index) =>
            new(name, () => new JobFileReader(database, job.Id, JobColumns.InputName(index)));
    }

    /// <summary>What a job is to work on: its file, or what an erasure has left of it. Null if it has neither.</summary>
    public InputFile? CasesOf(JobRow job)
    {
        if (FilesOf(job) is not [var file, ..])
        {
            return null;
        }

        if (Has(job, JobColumns.ParsedInput))
        {
            return InputFile.OfParsedCases(file.Path, () =>
                new JobFileReader(database, job.Id, JobColumns.ParsedInput)
            );
        }

        return file;
    }

    /// <summary>The SHA-256 of a file as it arrived, even if an erasure has taken it since.</summary>
    public byte[] DigestOf(JobRow job, InputFile file)
    {
        if (database.Read(connection => connection.FilePart(job.Id, JobColumns.InputDigest, part: 0)) is { } kept)
        {
            return kept;
        }

        return Fingerprints.OfContent(file);
    }

    public bool Has(JobRow job, string file) => database.Read(connection => connection.FileLength(job.Id, file)) > 0;

    /// <returns>The job as it now stands.</returns>
    public JobRow Cancel(JobId id, Actor owner)
    {
        Require(id, owner);
        database.Write(transaction =>
        {
            var connection = transaction.Connection;
            if (connection.FindJob(id.Value) is { } job && IsOpen(job))
            {
                connection.MoveJob(job, job with { State = JobRow.Cancelled });
                connection.RemoveFiles(job.Id);
            }
        });
        return Require(id, owner);
    }

    public void Remove(JobRow job) => database.Write(transaction => transaction.Connection.RemoveJob(job.Id));

    public static bool IsOpen(JobRow job) => job.State is JobRow.Queued or JobRow.Running;

    private JobRow? Find(JobId id, Actor owner)
    {
        // PostgreSQL refuses some characters even in a parameter.
        var job = id.Value.All(char.IsAsciiLetterOrDigit)
            ? database.Read(connection => connection.FindJob(id.Value))
            : null;
        return job?.Owner == Fingerprints.OfOwner(owner) ? job : null;
    }
}
