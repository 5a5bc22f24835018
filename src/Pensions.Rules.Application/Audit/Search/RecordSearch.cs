namespace Pensions.Rules.Application.Audit;

/// <summary>Which records are wanted. A record must meet every condition that is given.</summary>
public sealed record RecordCriteria
{
    /// <summary>The member or case number, without regard to case or white space. A list also takes an id here.</summary>
    public string? Reference { get; init; }

    /// <summary>The calculation's name.</summary>
    public string? Calculation { get; init; }

    /// <summary>A release that was used.</summary>
    public ReleaseId? Release { get; init; }

    /// <summary>The person or the key that asked, without regard to case.</summary>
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
    /// <summary>Only this record.</summary>
    public RecordId? Id { get; init; }

    /// <summary>Only references that start so. It is for listing alone, since it can take in other members.</summary>
    public string? ReferencePrefix { get; init; }

    /// <summary>The <see cref="RecordPage.Previous"/> of the page after, to go back towards the latest.</summary>
    public RecordId? After { get; init; }

    /// <summary>The <see cref="RecordPage.Next"/> of the page before.</summary>
    public RecordId? Before { get; init; }

    /// <summary>How many records to give. By default, <see cref="RequestLimits.UsualPage"/>.</summary>
    public int? Limit { get; init; }

    internal void RefusePrefix()
    {
        if (ReferencePrefix is not null)
        {
            throw PensionsException.Refused(
                "The start of a reference is only for listing, since it can take in other members. "
                    + "To export, give the whole reference."
            );
        }
    }
}

/// <summary>Some records, the latest first.</summary>
/// <param name="Records">This page's.</param>
/// <param name="Next">Where the next page starts. Null on the last.</param>
public sealed record RecordPage(IReadOnlyList<RecordSummary> Records, RecordId? Next) : ReportFromStore
{
    /// <summary>Where the page of later records ends. Null on the first.</summary>
    public RecordId? Previous { get; init; }

    /// <summary>How many records match, on all pages, up to <see cref="RequestLimits.CountedRecords"/>.</summary>
    public long Count { get; init; }

    /// <summary>False if more match than were counted.</summary>
    public bool CountIsExact { get; init; } = true;
}

/// <summary>What was written of a search.</summary>
/// <param name="Records">How many records.</param>
public sealed record RecordListReport(long Records) : ReportFromStore;

/// <summary>A record, with its main figure alone.</summary>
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
)
{
    /// <summary>How it stands today.</summary>
    public RecordStatus Status { get; init; }

    /// <summary>The record that replaces it.</summary>
    public RecordId? SupersededBy { get; init; }

    /// <inheritdoc cref="CalculationResult.AlsoSupersededBy"/>
    public IReadOnlyList<RecordId>? AlsoSupersededBy { get; init; }

    /// <summary>The date that decided which releases applied.</summary>
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>The output that its sheet leads with. Null if there was no figure, or it has been erased.</summary>
    public Figure? Figure { get; init; }

    /// <summary>All the records that replace it.</summary>
    public IReadOnlyList<RecordId> Successors() => SupersededBy is { } first ? [first, .. AlsoSupersededBy ?? []] : [];
}
