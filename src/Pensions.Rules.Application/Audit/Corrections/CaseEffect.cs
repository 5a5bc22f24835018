namespace Pensions.Rules.Application.Audit;

/// <summary>What a correction comes to for one case. With nothing set, the case is as it was.</summary>
internal sealed record CaseEffect
{
    public static CaseEffect None { get; } = new();

    /// <summary>The case has a record from before the change, on which the change could have a bearing.</summary>
    public bool IsExamined { get; init; }

    public bool IsLive { get; init; }

    /// <summary>From the answer that the change found to the one that replaces it, or is to, with how far it has got.</summary>
    public CaseChange? Whole { get; init; }

    /// <summary>What is still to do: from the live record's answer to today's.</summary>
    public CaseChange? Remaining { get; init; }

    /// <summary>The live record, when something is still to do.</summary>
    public StoredRecord? Record { get; init; }

    /// <summary>What to record in its place. Null if it is suspended, or cannot be worked on today's rules.</summary>
    public Run? NewRun { get; init; }

    public CaseChange? Quote { get; init; }

    public QuestionedCase? Questioned { get; init; }

    /// <summary>Someone also corrected its inputs, so the whole difference is not the change's doing.</summary>
    public bool HasOtherInputs { get; init; }

    /// <summary>Empty unless the case has more than one answer. Then it is all of them.</summary>
    public IReadOnlyList<RecordId> Rivals { get; init; } = [];
}
