namespace Pensions.Rules.Application.Audit;

/// <summary>What has become of a record since it was made.</summary>
/// <param name="Successors">
/// Only a store of the first release can have more than one. The first is then the one that stands for the case.
/// </param>
/// <param name="Voided">Who set it aside, when and why.</param>
internal sealed record RecordLife(IReadOnlyList<RecordId> Successors, Act? Voided)
{
    public static RecordLife Untouched { get; } = new([], Voided: null);

    /// <summary>Other answers that stand for the same case as this one.</summary>
    public IReadOnlyList<RecordId> Rivals { get; init; } = [];

    public RecordId? SupersededBy => Successors.Count > 0 ? Successors[0] : null;

    public IReadOnlyList<RecordId>? AlsoSupersededBy => Successors.Count > 1 ? [.. Successors.Skip(1)] : null;

    public bool HasEnded => Successors.Count > 0 || Voided is not null;

    public RecordStatus StatusOf(RecordBody body, bool isErased)
    {
        if (isErased)
        {
            return RecordStatus.Erased;
        }

        if (HasEnded)
        {
            return Voided is null ? RecordStatus.Superseded : RecordStatus.Void;
        }

        if (body.IsTrial)
        {
            return RecordStatus.Trial;
        }

        return body.IsQuote ? RecordStatus.Quote : RecordStatus.Live;
    }
}
