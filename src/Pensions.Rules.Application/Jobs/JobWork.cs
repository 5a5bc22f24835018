namespace Pensions.Rules.Application.Jobs;

/// <summary>
/// Turns a stored job into the work that it stands for, which is the same work as a direct request's.
/// </summary>
internal sealed class JobWork(Workspace workspace, JobRow job)
{
    private readonly StoredJobRequest request = JobColumns.RequestOf(job);

    private ReleaseId Release => new(request.Release!);

    private ReleaseId[] Also => Array.ConvertAll(request.Also ?? [], id => new ReleaseId(id));

    private Actor Actor => request.By.ToActor();

    private InputFile? Cases => new JobStore(workspace.Database).CasesOf(job);

    private OutputFile Output => new(path: null, request.Format, () => new JobOutput(workspace.Database, job));

    /// <summary>Refuses what can be seen to be wrong before the work starts.</summary>
    /// <returns>How much work there is, if that is known yet.</returns>
    public long Check()
    {
        switch (JobColumns.KindOf(job))
        {
            case JobKind.Batch:
                return Batch().Count;
            case JobKind.Impact:
                Impact();
                return 0;
            case JobKind.Affected:
                AffectedCases();
                return 0;
            case JobKind.Correction:
                Correction();
                return 0;
            default:
                return 0;
        }
    }

    public IJobResult Run(LongWork work) =>
        JobColumns.KindOf(job) switch
        {
            JobKind.Batch => Batch().Run(Actor, work),
            JobKind.Impact => Impact().Find(work),
            JobKind.Affected => AffectedCases().Find(work),
            JobKind.Correction => Correction().Report(work),
            JobKind.Replay => Replayer.All(workspace, work),
            JobKind.Verify => Verify(work),
            _ => throw PensionsException.Fault(
                "This job is of a kind that this version does not know. Upgrade every node."
            ),
        };

    public Batch Batch()
    {
        var batch = new BatchRequest(request.Calculation!, Cases!, Output)
        {
            EffectiveDate = TypedDate.ReadOrNull(request.EffectiveDate),
            Trace = request.Trace,
            Quote = request.Quote == true,
            Inputs = Array.ConvertAll(request.Inputs ?? [], given => given.ToChange()),
            Vary = Array.ConvertAll(request.Vary ?? [], given => given.ToChange()),
            Keep = request.Keep ?? [],
            GroupBy = request.GroupBy,
            Again = request is { OncePerFile: true, Again: true },
            Job = Terms(),
        };
        return new Batch(workspace, batch);
    }

    public Impact Impact()
    {
        var impact = new ImpactRequest(Release)
        {
            Also = Also,
            Cases = Cases,
            Calculation = request.Calculation,
            Changes = request.Format is null ? null : Output,
            WithDrafts = Array.ConvertAll(request.Drafts ?? [], id => new ReleaseId(id)),
        };
        return new Impact(workspace, workspace.Read(), impact);
    }

    private JobTerms Terms()
    {
        var terms = new JobTerms(job, RequireStillHeld, new JobFailedOutput(workspace.Database, job));
        if (request.OncePerFile != true)
        {
            return terms;
        }

        var store = new JobStore(workspace.Database);
        return terms with
        {
            SharedContent = store.DigestOf(job, store.FilesOf(job)[0]),
            Batch = request.Batch,
            Started = NoteBatch,
        };
    }

    private void NoteBatch(Transaction transaction, BatchRow batch) =>
        transaction.Connection.SetRequest(job.Id, StoredJson.Write(request with { Batch = batch.Id }));

    /// <summary>After an erasure, an earlier attempt may still have the member's case in memory.</summary>
    private void RequireStillHeld(Transaction transaction)
    {
        if (transaction.Connection.FindJob(job.Id)?.Worker != job.Worker)
        {
            throw JobFileWriter.Gone();
        }
    }

    private AffectedCases AffectedCases()
    {
        var affected = new AffectedRequest(Release)
        {
            Also = Also,
            Changes = Output,
            RecalculateAs = request.Recalculate ? Actor : null,
        };
        return new AffectedCases(workspace, affected);
    }

    private CorrectionReporter Correction() =>
        new(workspace, new CorrectionRequest(Release) { Also = Also, Cases = Output });

    private VerifyReport Verify(LongWork work)
    {
        var checkpoints = Array.ConvertAll(request.Checkpoints, checkpoint => checkpoint.ToCheckpoint());
        return StoreVerifier.Verify(workspace, checkpoints, work);
    }
}
