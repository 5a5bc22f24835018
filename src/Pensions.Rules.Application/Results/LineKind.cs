namespace Pensions.Rules.Application;

/// <summary>What a <see cref="WorkingLine"/> shows.</summary>
public enum LineKind
{
    /// <summary>A value that was worked out.</summary>
    Value,

    /// <summary>A cell that was read from a table.</summary>
    Factor,

    /// <summary>A constant, where it was first needed.</summary>
    Constant,

    /// <summary>The start of another workflow, whose lines follow one level deeper.</summary>
    Call,

    /// <summary>The start of one turn of a repeated step, whose lines follow one level deeper.</summary>
    Turn,

    /// <summary>The step that ended the calculation with no figure.</summary>
    Stop,
}
