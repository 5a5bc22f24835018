namespace Pensions.Rules.Application.Releases;

/// <summary>What a release holds.</summary>
public enum ReleaseKind
{
    /// <summary>Tables and constants of one factor set.</summary>
    Factors,

    /// <summary>The rules of one calculation, with its examples.</summary>
    Workflow,
}
