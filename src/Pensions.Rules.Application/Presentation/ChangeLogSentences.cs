namespace Pensions.Rules.Application.Presentation;

/// <summary>The log of changes, in the words that the command line and the pages share.</summary>
public static class ChangeLogSentences
{
    /// <summary>The person, and the key's name or the operating-system user where that differs.</summary>
    public static string Who(LoggedChange change)
    {
        if (change.Person is not null)
        {
            return $"{change.Person} ({change.Actor})";
        }

        var isUnderAnotherName = change.SystemUser is { } user && user != change.Actor;
        return isUnderAnotherName ? $"{change.Actor} ({change.Via})" : change.Actor;
    }

    /// <summary>Whether the program did it, in loading the releases that it ships with. No name can pass for that.</summary>
    public static bool IsByProgram(LoggedChange change) => change.Via == Actor.Program.Via;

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
            change.Lifted is [_, ..] lifted ? $"lifted {Show.All(lifted.Select(Describe))}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static string Describe(LiftedSuspension lifted) =>
        $"the suspension from {Show.Date(lifted.From)} (entry {lifted.Position}, {Show.Quoted(lifted.Reason)})";
}
