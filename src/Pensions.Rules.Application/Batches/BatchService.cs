namespace Pensions.Rules.Application.Batches;

internal sealed class BatchService(Workspace workspace) : IBatchService
{
    public Task<BatchReport> RunAsync(
        BatchRequest request,
        Actor actor,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellationToken
    ) => workspace.RunAsync(work => new Batch(workspace, request).Run(actor, work), progress, cancellationToken);
}
