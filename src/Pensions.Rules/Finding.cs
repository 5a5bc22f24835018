namespace Pensions.Rules;

/// <summary>A problem in a workflow or a factor table. An error blocks; a warning must be accepted with a reason.</summary>
internal sealed record Finding(string Severity, string Code, string Message)
{
    public string? File { get; init; }

    public string? Step { get; init; }

    public string? Table { get; init; }

    public string? Row { get; init; }

    public string? Column { get; init; }

    public static Finding Error(string code, string message) => new("error", code, message);

    public static Finding Warning(string code, string message) => new("warning", code, message);

    public bool IsError() => Severity == "error";

    public override string ToString()
    {
        string?[] parts =
        [
            File,
            Step,
            Table,
            Row is null ? null : "row " + Row,
            Column is null ? null : "column " + Column,
        ];
        var place = string.Join(", ", parts.OfType<string>());
        return place.Length == 0 ? Message : $"{place}: {Message}";
    }
}
