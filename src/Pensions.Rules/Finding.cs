namespace Pensions.Rules;

/// <summary>A problem in a workflow or a factor table, with its place.</summary>
/// <param name="Severity">An error blocks; a warning must be accepted with a reason.</param>
/// <param name="Code">Stable, for programs. The message may be reworded.</param>
/// <param name="Message">What is wrong, without the place.</param>
public sealed record Finding(Severity Severity, string Code, string Message)
{
    /// <summary>The id of the release that it is about, where several were checked together.</summary>
    public string? Release { get; init; }

    /// <summary>That release's factor set or calculation.</summary>
    public string? ReleaseName { get; init; }

    /// <summary>The file, as its user named it.</summary>
    public string? File { get; init; }

    /// <summary>The part of a workflow, such as <c>step 'age'</c>.</summary>
    public string? Step { get; init; }

    /// <summary>The table or the constant.</summary>
    public string? Table { get; init; }

    /// <summary>The row's key.</summary>
    public string? Row { get; init; }

    /// <summary>The column's name, or the month.</summary>
    public string? Column { get; init; }

    /// <summary>Whether it is about a workflow's examples, which are kept in a file of their own.</summary>
    internal bool IsInExamples { get; init; }

    /// <summary>Whether it blocks the release.</summary>
    public bool IsError() => Severity == Severity.Error;

    /// <summary>Every part of the place that is known, from the release down to the column. It may be empty.</summary>
    public string Place()
    {
        var release = Release is null ? null : $"{ReleaseName} ({Release})";
        var row = Row is null ? null : "row " + Row;
        var column = Column is null ? null : "column " + Column;
        string?[] parts = [release, File, Step, Table, row, column];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>The place, and then the message.</summary>
    public override string ToString()
    {
        var place = Place();
        return place.Length == 0 ? Message : $"{place}: {Message}";
    }

    internal static Finding Error(string code, string message) => new(Severity.Error, code, message);

    internal static Finding Warning(string code, string message) => new(Severity.Warning, code, message);
}
