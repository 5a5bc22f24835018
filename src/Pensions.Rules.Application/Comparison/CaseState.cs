namespace Pensions.Rules.Application.Comparison;

/// <summary>How far a correction has got with one case.</summary>
public enum CaseState
{
    /// <summary>Its answer is still the old one.</summary>
    Outstanding,

    /// <summary>It is outstanding, and cannot be recalculated until its calculation is resumed.</summary>
    Suspended,

    /// <summary>A later record has replaced the old answer.</summary>
    Done,

    /// <summary>Its inputs have been erased, so nobody can tell whether it was affected.</summary>
    Erased,

    /// <summary>It would be affected, but its record has been made void.</summary>
    Void,
}
