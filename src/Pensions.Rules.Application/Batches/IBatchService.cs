namespace Pensions.Rules.Application.Batches;

/// <summary>Works files of cases.</summary>
public interface IBatchService
{
    /// <summary>
    /// Checks the file as a whole, and then works and records each valid case, all on one state of knowledge. Running
    /// the same file again takes up the same batch, so a run that was cancelled or killed records no case twice.
    /// </summary>
    Task<BatchReport> RunAsync(
        BatchRequest request,
        Actor actor,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );
}
