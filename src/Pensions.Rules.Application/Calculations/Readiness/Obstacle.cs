namespace Pensions.Rules.Application.Calculations;

/// <summary>Something other than factors that stops the cases of a date.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Workflow">The calculation itself, or a workflow that it calls.</param>
/// <param name="Message">The same in a sentence.</param>
public sealed record Obstacle(ObstacleKind Kind, string Workflow, string Message);

/// <summary>Why a workflow gives no figure on a date.</summary>
public enum ObstacleKind
{
    /// <summary>A manager has suspended it.</summary>
    Suspended,

    /// <summary>Its rules start later, have been withdrawn, or cannot run.</summary>
    NoRules,
}
