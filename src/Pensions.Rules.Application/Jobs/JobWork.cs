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
            JobFingerprint = Fingerprints.OfBatch(job),
            Guard = RequireStillHeld,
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
