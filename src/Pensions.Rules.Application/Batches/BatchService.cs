namespace Pensions.Rules.Application.Batches;

internal sealed class BatchService(Workspace workspace) : IBatchService
{
    public Task<BatchReport> RunAsync(
        BatchRequest request,
        Actor actor,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellationToken
    ) => workspace.RunAsync(work => Run(request, actor, work), progress, cancellationToken);

    private BatchReport Run(BatchRequest request, Actor actor, LongWork work)
    {
        var report = new Batch(workspace, request).Run(actor, work);
        return workspace.Creation.TakeNotice() is { } created ? report with { Notices = [created] } : report;
    }
}
