namespace Pensions.Rules.Application.Calculations;

/// <summary>The tables and constants of one set that fall short in the same way, and from the same date.</summary>
/// <param name="Set">The set's name.</param>
/// <param name="State">How they fall short. It is never current.</param>
/// <param name="Tables">Their names, in order.</param>
/// <param name="Constants">Their names, in order.</param>
/// <param name="Date">
/// The review date; or the effective date of the release that is unconfirmed, or that withdrew them. Null where no
/// release has supplied them.
/// </param>
/// <param name="Message">What a manager must load, in a sentence or two.</param>
public sealed record FactorNeed(
    string Set,
    ReadinessState State,
    IReadOnlyList<string> Tables,
    IReadOnlyList<string> Constants,
    LocalDate? Date,
    string Message
)
{
    /// <summary>Cases are worked without them, so they do not count towards the calculation's state.</summary>
    public bool Optional { get; init; }

    /// <summary>The drafts that would supply any of them on the date. They count for nothing until approved.</summary>
    public IReadOnlyList<ReleaseId> WaitingDrafts { get; init; } = [];
}

/// <summary>A need, said once for all the calculations that have it.</summary>
/// <param name="Need">It names each table and constant that any of them could read.</param>
/// <param name="Calculations">Their names, in order.</param>
public sealed record SharedNeed(FactorNeed Need, IReadOnlyList<string> Calculations);
