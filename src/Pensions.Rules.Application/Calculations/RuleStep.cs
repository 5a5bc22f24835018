namespace Pensions.Rules.Application.Calculations;

/// <summary>What a step of a workflow does.</summary>
public enum StepKind
{
    /// <summary>Works out an expression.</summary>
    Compute,

    /// <summary>Reads a cell of a table.</summary>
    Lookup,

    /// <summary>Follows another workflow.</summary>
    Call,

    /// <summary>Repeats its inner steps for each item or number.</summary>
    Each,

    /// <summary>Ends the calculation with no figure.</summary>
    Stop,

    /// <summary>Gives a notice, and goes on.</summary>
    Notice,
}

/// <summary>One step of a workflow, for a person to read.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Name">The name that it sets, or the code of its notice.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Formula">What it does, in the workflow's own notation. For a stop or a notice, its message.</param>
public sealed record RuleStep(StepKind Kind, string Name, string Label, string Formula)
{
    /// <summary>The paragraph of the guidance that it follows.</summary>
    public string? Paragraph { get; init; }

    /// <summary>The condition on which it runs, if not always.</summary>
    public string? When { get; init; }

    /// <summary>Its value when that condition does not hold.</summary>
    public string? Otherwise { get; init; }

    /// <summary>For a stop, the outcome that it gives.</summary>
    public Outcome? Outcome { get; init; }

    /// <summary>For a call, the name of the workflow that it follows.</summary>
    public string? Callee { get; init; }

    /// <summary>For a call, that workflow's name in words.</summary>
    public string? CalleeTitle { get; init; }

    /// <summary>For a look-up, the tables that it may read. The first whose condition holds is taken.</summary>
    public IReadOnlyList<RuleTable> Tables { get; init; } = [];

    /// <summary>For a repeated step, the steps of each turn.</summary>
    public IReadOnlyList<RuleStep> Steps { get; init; } = [];
}

/// <summary>One table that a look-up may read.</summary>
/// <param name="When">The condition on which it is read. The last may have none.</param>
/// <param name="Set">Its factor set.</param>
/// <param name="Table">Its name.</param>
/// <param name="Formula">The cell that is read, in the workflow's own notation.</param>
/// <param name="Paragraph">The paragraph of the guidance that names it.</param>
public sealed record RuleTable(string? When, string Set, string Table, string Formula, string? Paragraph);
