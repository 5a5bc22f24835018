namespace Pensions.Rules.Store.Ledger;

/// <summary>Which records to find. Every condition that is given must hold.</summary>
internal sealed record RecordFilter
{
    public string? Reference { get; init; }

    /// <summary>The actor, or the person behind a key.</summary>
    public string? Actor { get; init; }

    /// <summary>When it was recorded. By default, at any time.</summary>
    public TimeRange Times { get; init; }

    /// <summary>Fields that the body must have, each with one of the values given.</summary>
    public IReadOnlyList<BodyField> Body { get; init; } = [];
}
