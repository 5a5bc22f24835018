namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>One cell of a table, as it is drawn.</summary>
/// <param name="Text">Null where the table is blank.</param>
internal sealed record CellView(string? Text)
{
    public string? Id { get; init; }

    public string? Style { get; init; }

    /// <summary>Whether it is the factor that a calculation read.</summary>
    public bool IsMarked { get; init; }

    /// <summary>What it was in the table that this one replaces, if that differs.</summary>
    public string? Was { get; init; }

    /// <summary>The number of the first finding that is about it.</summary>
    public string? FindingNumber { get; init; }
}
