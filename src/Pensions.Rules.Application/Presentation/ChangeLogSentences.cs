namespace Pensions.Rules.Application.Presentation;

/// <summary>The log of changes, in the words that the command line and the pages share.</summary>
public static class ChangeLogSentences
{
    /// <summary>The person, and the key's name where that differs.</summary>
    public static string Who(LoggedChange change) =>
        change.Person is null ? change.Actor : $"{change.Person} ({change.Actor})";

    /// <summary>What its kind and its name leave unsaid, other than its release's id and its reason. It may be empty.</summary>
    public static string Particulars(LoggedChange change)
    {
        string?[] parts =
        [
            change.Rejected is { } rejected ? $"the {rejected.Name()}" : null,
            change.ReleaseKind == ReleaseKind.Workflow ? "rules" : null,
            change.Items is { } items ? ReleaseSentences.Items(items) : null,
            change.EffectiveFrom is { } from ? $"from {Show.Date(from)}" : null,
            change.Holder is { } holder ? $"held by {holder}" : null,
            change.Roles is { } roles ? $"as {Show.All(roles.Select(role => role.Name()))}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
