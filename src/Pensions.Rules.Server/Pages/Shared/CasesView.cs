using Pensions.Rules.Application.Comparison;

namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>Cases whose answer changes, under a heading.</summary>
internal sealed record CasesView(IReadOnlyList<CaseChange> Cases, string Heading)
{
    public static ListedCases NoCases { get; } = new(0, []);

    public bool HasStates => Cases.Any(change => change.State is not null);

    public static CasesView Of(LeftCases left) => new(left.Records, $"Left: {Wording.Spaced(left.Reason.Name())}");

    public static CasesView OfQuotes(ListedCases quotes) => new(quotes.Records, "Quotes that change");

    public static string? NameOf(CaseChange change) => change.Reference ?? change.Id?.Value;

    public static string? DifferenceOf(CaseChange change) =>
        change.Difference is { } difference ? Display.SignedMoney(difference) : null;

    /// <summary>Whether there are figures to show, old beside new.</summary>
    public static bool MovesFigures(CaseChange change) =>
        change.OldOutcome == change.NewOutcome && change.Changes.Count > 0;
}
