namespace Pensions.Rules.Application.Batches;

/// <summary>A case that a batch's report lists, because it needs a person.</summary>
public interface IListedRow
{
    /// <summary>Its line in its file. Nil once the file is no longer kept.</summary>
    int Line { get; }

    /// <summary>Its member or case number.</summary>
    string? Reference { get; }

    /// <summary>Why it is listed.</summary>
    string Message { get; }

    /// <summary>The scenario that it was worked under, in words. Null if no input was varied.</summary>
    string? Scenario { get; }
}

/// <summary>An invalid case, which was not recorded.</summary>
/// <param name="Line">The line of its first bad cell, or else where it starts in its file.</param>
/// <param name="Reference">Its member or case number.</param>
/// <param name="Message">All that is wrong with it.</param>
public sealed record FailedRow(int Line, string? Reference, string Message) : IListedRow
{
    /// <inheritdoc/>
    public string? Scenario { get; init; }
}

/// <summary>A case that a person must look at before its figure is used.</summary>
/// <param name="Line">The line that its first check is about, or else where it starts in its file.</param>
/// <param name="Reference">Its member or case number.</param>
/// <param name="Message">All of its checks, other than those about the factors.</param>
public sealed record CheckedRow(int Line, string? Reference, string Message) : IListedRow
{
    /// <inheritdoc/>
    public string? Scenario { get; init; }
}

/// <summary>A valid case that was recorded with no figure.</summary>
/// <param name="Line">Where it starts in its file.</param>
/// <param name="Reference">Its member or case number.</param>
/// <param name="Outcome">How it ended.</param>
/// <param name="Message">Why there is no figure.</param>
public sealed record RowWithoutFigure(int Line, string? Reference, Outcome Outcome, string Message) : IListedRow
{
    /// <inheritdoc/>
    public string? Scenario { get; init; }
}
