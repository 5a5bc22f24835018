namespace Pensions.Rules.Store.Ledger;

/// <summary>Which records to find. Every condition that is given must hold.</summary>
internal sealed record RecordFilter
{
    public ReferenceMatch? Reference { get; init; }

    /// <summary>Only the record at this position.</summary>
    public long? Position { get; init; }

    /// <summary>The actor, exactly. An index serves this, so it costs nothing that others have recorded.</summary>
    public string? Actor { get; init; }

    /// <summary>Any of these, as the actor or as the person behind a key. With none, nothing matches.</summary>
    public string[]? Names { get; init; }

    /// <summary>When it was recorded. By default, at any time.</summary>
    public TimeRange Times { get; init; }

    /// <summary>Fields that the body must have, each with one of the values given.</summary>
    public IReadOnlyList<BodyField> Body { get; init; } = [];
}
