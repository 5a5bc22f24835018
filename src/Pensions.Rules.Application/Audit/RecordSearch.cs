namespace Pensions.Rules.Application.Audit;

/// <summary>Which records are wanted. A record must meet every condition that is given.</summary>
public sealed record RecordCriteria
{
    /// <summary>The member or case number, exactly.</summary>
    public string? Reference { get; init; }

    /// <summary>The calculation's name.</summary>
    public string? Calculation { get; init; }

    /// <summary>A release that was used.</summary>
    public ReleaseId? Release { get; init; }

    /// <summary>The person or the key that asked.</summary>
    public string? Actor { get; init; }

    /// <summary>The outcome. No record is invalid.</summary>
    public Outcome? Outcome { get; init; }

    /// <summary>The first day or time of recording.</summary>
    public DayOrTime? From { get; init; }

    /// <summary>The last day or time of recording.</summary>
    public DayOrTime? To { get; init; }

    /// <summary>The outcomes that a record can have.</summary>
    public static IReadOnlyList<Outcome> Outcomes =>
        [.. Enum.GetValues<Outcome>().Where(outcome => outcome != Rules.Outcome.Invalid)];

    /// <summary>Reads an outcome's name. One that is unknown is refused.</summary>
    public static Outcome? ParseOutcome(string? name)
    {
        if (name is null)
        {
            return null;
        }

        return OutcomeNames.Parse(name)
            ?? throw PensionsException.Refused(
                $"The outcome must be {Show.Either(Outcomes.Select(OutcomeNames.Name))}."
            );
    }
}

/// <summary>One page of a search.</summary>
/// <param name="Criteria">Which records are wanted.</param>
public sealed record RecordSearch(RecordCriteria Criteria)
{
    /// <summary>The <see cref="RecordPage.Next"/> of the page before.</summary>
    public RecordId? Before { get; init; }

    /// <summary>How many records to give. By default, <see cref="RequestLimits.UsualPage"/>.</summary>
    public int? Limit { get; init; }
}

/// <summary>Some records, the latest first.</summary>
/// <param name="Records">This page's.</param>
/// <param name="Next">Where the next page starts. Null on the last.</param>
public sealed record RecordPage(IReadOnlyList<RecordSummary> Records, RecordId? Next);

/// <summary>A record, without its figures.</summary>
/// <param name="Id">The record's id.</param>
/// <param name="RecordedAt">When it entered the ledger.</param>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Reference">Null if it had none, or has been erased.</param>
/// <param name="Outcome">Whether there was a figure, and if not, why.</param>
/// <param name="Actor">The person or the key that asked.</param>
/// <param name="Trial">Whether it is a trial, and not for a member.</param>
/// <param name="Erased">Whether its personal data has been erased.</param>
/// <param name="Batch">The batch that made it.</param>
/// <param name="Recalculates">The record that it works again.</param>
public sealed record RecordSummary(
    RecordId Id,
    Instant RecordedAt,
    string Calculation,
    string? Reference,
    Outcome Outcome,
    string Actor,
    bool Trial,
    bool Erased,
    string? Batch,
    RecordId? Recalculates
);
