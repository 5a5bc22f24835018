using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Factors;

/// <summary>Every factor set, with what is in force when.</summary>
/// <param name="Today">Today's date at the store.</param>
/// <param name="Earliest">The earliest of today, and the dates of the sets' releases and suspensions.</param>
/// <param name="Latest">The latest of those dates.</param>
/// <param name="Sets">In the order of their names.</param>
public sealed record FactorSetList(LocalDate Today, LocalDate Earliest, LocalDate Latest, IReadOnlyList<FactorSet> Sets)
    : ReportFromStore
{
    /// <summary>The time of the last change that this answer knew of. Null before the store was created.</summary>
    public Instant? KnownAt { get; init; }
}

/// <summary>One factor set.</summary>
/// <param name="Name">Its name, such as <c>scheme/topic</c>.</param>
/// <param name="Title">Its name in words.</param>
/// <param name="Releases">All but the rejected ones, by effective date, and then in the order of approval.</param>
/// <param name="Tables">The tables that any of those supplies.</param>
/// <param name="Constants">The constants that any of those supplies.</param>
/// <param name="InForce">For each table and constant, when it is in force.</param>
/// <param name="Suspensions">Those in force on calculations that read the set.</param>
public sealed record FactorSet(
    string Name,
    string? Title,
    IReadOnlyList<ReleaseReport> Releases,
    IReadOnlyList<string> Tables,
    IReadOnlyList<SetConstant> Constants,
    IReadOnlyList<ItemHistory> InForce,
    IReadOnlyList<SuspensionReport> Suspensions
)
{
    /// <summary>Its second-hand figures that govern some date, by effective date.</summary>
    public IReadOnlyList<UnconfirmedFactors> Unconfirmed { get; init; } = [];

    /// <summary>Where two of its releases have one date, which governs.</summary>
    public IReadOnlyList<SameDateReplacement> Replacements { get; init; } = [];

    /// <summary>The suspensions that have been lifted from calculations that read the set.</summary>
    public IReadOnlyList<SuspensionReport> LiftedSuspensions { get; init; } = [];

    /// <summary>How many releases are not given, where only the latest were asked for.</summary>
    public int ReleasesLeftOut { get; init; }

    /// <summary>How many suspensions are not given, where only the latest were asked for.</summary>
    public int SuspensionsLeftOut { get; init; }
}

/// <summary>Of two releases for one date, the one that was approved later governs what they share.</summary>
/// <param name="Release">The one that was approved first.</param>
/// <param name="By">The one that governs.</param>
/// <param name="Items">The tables and constants that it governs in place of the first.</param>
public sealed record SameDateReplacement(ReleaseId Release, ReleaseId By, IReadOnlyList<string> Items);

/// <summary>A constant of a set.</summary>
/// <param name="Name">Its name in the set.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Value">Its value in the release that it was taken from.</param>
public sealed record SetConstant(string Name, string? Label, FactorCell Value)
{
    /// <summary>Whether workflows read it as a percentage, so that a form can ask for it as one.</summary>
    [JsonIgnore]
    public bool IsPercentage { get; init; }
}

/// <summary>When one table or constant is in force.</summary>
/// <param name="Item">Its name in the set.</param>
/// <param name="Periods">One for each release that supplies it, in order.</param>
public sealed record ItemHistory(string Item, IReadOnlyList<PeriodInForce> Periods);

/// <summary>The dates for which one release supplies a table or a constant.</summary>
/// <param name="From">The first.</param>
/// <param name="Until">The day on which it is replaced or withdrawn, if it is.</param>
public sealed record PeriodInForce(LocalDate From, LocalDate? Until)
{
    /// <summary>Whether that release's figures are second hand.</summary>
    public bool IsUnconfirmed { get; init; }

    /// <summary>Whether it stands for releases that are not given, which may supply the item or withdraw it.</summary>
    public bool IsLeftOut { get; init; }
}
