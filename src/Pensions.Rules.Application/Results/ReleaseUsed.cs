using Pensions.Rules.Examples;

namespace Pensions.Rules.Application;

/// <summary>A release that had a say in an answer.</summary>
/// <param name="Id">The release's id.</param>
/// <param name="Kind"><c>factors</c> or <c>workflow</c>.</param>
/// <param name="Name">The factor set or the calculation.</param>
/// <param name="EffectiveFrom">The first date to which it applies.</param>
/// <param name="Sha256">The digest of its content.</param>
/// <param name="ApprovedBy">Null for a draft, and for an example's own test factors.</param>
public sealed record ReleaseUsed(
    string Id,
    string Kind,
    string Name,
    LocalDate EffectiveFrom,
    string Sha256,
    string? ApprovedBy
)
{
    /// <summary>Set if its figures are second hand.</summary>
    public bool? Unconfirmed { get; init; }

    /// <summary>Whether it is a release of rules, and not of factors.</summary>
    public bool IsWorkflow() => Kind == Release.Workflow;

    /// <summary>Whether it is an example's own made-up factors, which are not a release in the store.</summary>
    public bool IsMadeUp() => ExampleFactors.IsMadeUp(Id);

    internal static ReleaseUsed Of(Release release, Knowledge knowledge)
    {
        var approver = knowledge.StateOf(release.Id)?.Approved?.By.ToString();
        return new ReleaseUsed(
            release.Id,
            release.Header.Kind,
            release.Name,
            release.EffectiveFrom,
            release.Header.Sha256,
            approver
        )
        {
            Unconfirmed = release.IsUnconfirmed ? true : null,
        };
    }
}
