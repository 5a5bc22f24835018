namespace Pensions.Rules.Application.Presentation;

/// <summary>Releases, requests and decisions, in the sentences that the command line and the pages share.</summary>
public static class ReleaseSentences
{
    private const int MostItemsNamed = 6;

    /// <summary>Tables and constants by name, up to a point.</summary>
    public static string Items(IReadOnlyList<string> items) =>
        items.Count <= MostItemsNamed + 1
            ? string.Join(", ", items)
            : $"{string.Join(", ", items.Take(MostItemsNamed))} and {Show.Count(items.Count - MostItemsNamed)} more";

    /// <summary>What tells a waiting change from others like it: its tables, who asked and when. Null if none waits.</summary>
    public static string? Waiting(ReleaseReport release)
    {
        if (!release.IsWaiting())
        {
            return null;
        }

        var items = release.Items.Count == 0 ? "" : $"{Items(release.Items)}; ";
        return release.Status == ReleaseStatus.Draft
            ? $"{items}imported by {WhoAndWhen(release.Imported)}"
            : $"{items}withdrawal asked for by {WhoAndWhen(release.WithdrawalRequested!)}";
    }

    /// <summary>Such as "replaced by 5b1f0c9d27aa". Null if nothing has taken over from it.</summary>
    public static string? Replaced(ReleaseReport release) =>
        release.ReplacedBy is { } successors
            ? string.Join("; ", successors.Select(each => Replaced(release, each)))
            : null;

    /// <summary>What a waiting withdrawal will do, as a whole.</summary>
    public static string Withdrawal(DiffReport diff)
    {
        var subject = $"Withdrawing release {diff.Id} of {diff.Name}";
        if (diff.Changes.Count == 0)
        {
            return $"{subject} changes nothing that is in force.";
        }

        var changes = Show.Count(diff.Changes.Count, "change");
        return diff.Against.Count == 0
            ? $"{subject} leaves nothing in its place: {changes}."
            : $"{subject} brings back {Show.All(diff.Against.Select(id => id.Value))}: {changes}.";
    }

    /// <summary>Which kind of change was decided, and what follows from it.</summary>
    public static string Of(Decision decision)
    {
        var release = $"{decision.Id} of {decision.Name}";
        var requester = decision.Requested.By;
        var change = decision.Kind switch
        {
            RequestKind.Draft => $"the draft {release}, which {requester} imported",
            RequestKind.Withdrawal => $"the withdrawal of release {release}, which {requester} asked for",
            _ => $"the resumption of {decision.Name}, which {requester} asked for",
        };
        return decision.Approved
            ? $"Approved {change}. {AfterApproval(decision)}"
            : $"Rejected {change}. {AfterRejection(decision.Kind)}";
    }

    /// <summary>One suspension: its date, who made it, and why.</summary>
    public static string Of(SuspensionReport suspension) =>
        $"From {Show.Date(suspension.From)}, by {WhoAndWhen(suspension.Suspended)}: {suspension.Reason}";

    /// <summary>Null unless the last request to lift it was turned down.</summary>
    public static string? ResumptionRejected(SuspensionReport suspension) =>
        suspension.ResumptionRejected is { } rejection
            ? $"The request to resume was rejected by {WhoAndWhen(rejection)}: {rejection.Reason}"
            : null;

    private static string AfterApproval(Decision decision) =>
        decision.Kind switch
        {
            RequestKind.Draft when decision.ReplacedBy is { } later =>
                $"Whatever it shares with {Show.All(later.Select(id => id.Value))}, named after it, is not in force.",
            RequestKind.Draft when decision.EffectiveFrom is { } from => $"It is in force from {Show.Date(from)}.",
            RequestKind.Draft => "It is in force from its effective date.",
            RequestKind.Withdrawal => "It is withdrawn, and no longer in force.",
            _ => "Its suspensions are lifted.",
        };

    private static string AfterRejection(RequestKind kind) =>
        kind switch
        {
            RequestKind.Draft => "It will not come into force.",
            RequestKind.Withdrawal => "It stays in force.",
            _ => "It stays suspended.",
        };

    private static string WhoAndWhen(Act act) => $"{act.By} on {Display.Time(act.At)}";

    private static string Replaced(ReleaseReport release, Successor successor)
    {
        var part = successor.Items.Count < release.Items.Count ? $"{Items(successor.Items)} " : "";
        var from = successor.From == release.EffectiveFrom ? "" : $" from {Show.Date(successor.From)}";
        return $"{part}replaced by {successor.Release}{from}";
    }
}
