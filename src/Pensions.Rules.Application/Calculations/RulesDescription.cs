namespace Pensions.Rules.Application.Calculations;

/// <summary>Which rules to read.</summary>
/// <param name="Calculation">The name of a calculation, or of a shared part of one.</param>
public sealed record RulesRequest(string Calculation)
{
    /// <summary>The date whose release and constants to show. By default, today.</summary>
    public LocalDate? On { get; init; }

    /// <summary>A release to show in place of the one in force. It may be a draft.</summary>
    public ReleaseId? Release { get; init; }
}

/// <summary>One release of a workflow, for a person to read.</summary>
/// <param name="Title">The calculation's name in words.</param>
/// <param name="Release">The release that is shown.</param>
/// <param name="On">The date on which the constants were read.</param>
/// <param name="Steps">In the order in which they run.</param>
public sealed record RulesDescription(string Title, ReleaseReport Release, LocalDate On, IReadOnlyList<RuleStep> Steps)
{
    /// <summary>What it is for.</summary>
    public string? Description { get; init; }

    /// <summary>The guidance note that it follows.</summary>
    public string? Guidance { get; init; }

    /// <summary>When another release takes over from this one.</summary>
    public LocalDate? NextReleaseFrom { get; init; }

    /// <summary>What it takes.</summary>
    public IReadOnlyList<InputDescription> Inputs { get; init; } = [];

    /// <summary>The conditions across inputs that make a case invalid.</summary>
    public IReadOnlyList<string> InvalidIf { get; init; } = [];

    /// <summary>The constants that it reads.</summary>
    public IReadOnlyList<RuleConstant> Constants { get; init; } = [];

    /// <summary>What it gives.</summary>
    public IReadOnlyList<OutputDescription> Outputs { get; init; } = [];
}

/// <summary>A constant that a workflow reads.</summary>
/// <param name="Name">What the workflow's expressions call it.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Value">Null if it is not in force on the date.</param>
public sealed record RuleConstant(string Name, string? Label, ResultValue? Value);
