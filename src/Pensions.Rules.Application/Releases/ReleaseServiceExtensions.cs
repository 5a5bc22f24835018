namespace Pensions.Rules.Application.Releases;

/// <summary>Decisions on whatever is waiting at that moment, for a program that shows nobody a report first.</summary>
public static class ReleaseServiceExtensions
{
    /// <summary>As <see cref="IReleaseService.ApproveAsync"/>, without saying what was seen.</summary>
    public static Task<ReleaseList> ApproveAsync(
        this IReleaseService releases,
        IReadOnlyList<ChangeId> changes,
        string? acceptWarnings,
        Actor actor,
        CancellationToken cancellationToken = default
    ) =>
        releases.ApproveAsync(
            new ApproveRequest(changes) { AcceptWarnings = acceptWarnings },
            actor,
            cancellationToken
        );

    /// <summary>As <see cref="IReleaseService.RejectAsync"/>, without saying what was seen.</summary>
    public static Task<ReleaseList> RejectAsync(
        this IReleaseService releases,
        ChangeId change,
        string reason,
        Actor actor,
        CancellationToken cancellationToken = default
    ) => releases.RejectAsync(new RejectRequest(change, reason), actor, cancellationToken);
}
