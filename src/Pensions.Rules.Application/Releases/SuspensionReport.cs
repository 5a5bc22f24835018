namespace Pensions.Rules.Application.Releases;

/// <summary>How a suspension stands.</summary>
public enum SuspensionStatus
{
    /// <summary>The calculation gives no figures.</summary>
    Suspended,

    /// <summary>It still gives none, but a request to resume waits for a second person.</summary>
    ResumptionWaiting,

    /// <summary>The suspension has been lifted.</summary>
    Resumed,
}

/// <summary>A suspension, and what has happened to it.</summary>
/// <param name="Id">What to approve or reject, once its resumption is asked for: the calculation's name.</param>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="From">The first effective date that it covers.</param>
/// <param name="Reason">What everyone who asks for the calculation is told.</param>
/// <param name="Status">How it stands.</param>
/// <param name="Suspended">Who made it.</param>
/// <param name="ResumptionRequested">Who asked to lift it, unless that has lapsed or was turned down.</param>
/// <param name="Resumed">Who approved lifting it.</param>
public sealed record SuspensionReport(
    string Id,
    string Calculation,
    LocalDate From,
    string Reason,
    SuspensionStatus Status,
    Act Suspended,
    Act? ResumptionRequested,
    Act? Resumed
) : ReportFromStore
{
    /// <summary>In the answer to a request to resume, every suspension that approving it will lift.</summary>
    public IReadOnlyList<SuspensionReport>? Lifts { get; init; }

    /// <summary>In that answer, the ledger position that it shows, to give back as what was seen.</summary>
    public LedgerPosition? Position { get; init; }

    /// <summary>In a list of releases, who turned down the last request to lift it. A new request clears this.</summary>
    public Act? ResumptionRejected { get; init; }

    internal static SuspensionReport Of(SuspensionState state) =>
        new(
            state.Calculation,
            state.Calculation,
            state.Suspension.From,
            state.Suspension.Reason,
            StatusOf(state),
            Act.Of(state.Made),
            Act.Of(state.Resuming),
            Act.Of(state.Resumed)
        );

    /// <summary>With what is between colleagues, which a calling service is not told.</summary>
    internal static SuspensionReport Listed(SuspensionState state) =>
        Of(state) with
        {
            ResumptionRejected = Act.Of(state.ResumptionRejected),
        };

    private static SuspensionStatus StatusOf(SuspensionState state) =>
        state switch
        {
            { Resumed: not null } => SuspensionStatus.Resumed,
            { Resuming: not null } => SuspensionStatus.ResumptionWaiting,
            _ => SuspensionStatus.Suspended,
        };
}
