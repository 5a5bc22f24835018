namespace Pensions.Rules.Application.Formats;

/// <summary>Writes the body of each kind of change, as docs/ledger-format.md sets them out.</summary>
internal static class ChangeEntries
{
    /// <summary>Stores the release's content too.</summary>
    public static void AppendImport(
        Transaction transaction,
        Actor by,
        Release release,
        string? files,
        List<Finding> findings,
        IReadOnlyList<string>? follows = null
    )
    {
        transaction.AddRelease(release.Header.Sha256, release.Content);
        var subject = Write(ChangeKind.Import, by, json =>
        {
            json.WriteString("id", release.Id);
            json.WriteString("kind", release.Header.Kind);
            json.WriteString("name", release.Name);
            json.WriteString("effectiveFrom", release.EffectiveFrom.Iso());
            json.WriteString("sha256", release.Header.Sha256);
            json.WriteTexts("items", release.Header.Items);
            json.WriteIfAny("files", files);
            json.WriteIfTrue("unconfirmed", release.IsUnconfirmed);
            StoredFindings.Write(json, new Dictionary<Release, List<Finding>> { [release] = findings });
            if (follows is [_, ..])
            {
                json.WriteTexts("follows", follows);
            }
        });
        transaction.Append(subject);
    }

    public static Subject Approval(Actor by, ApprovedChanges approved) => Write(ChangeKind.Approval, by, json =>
        {
            json.WriteTexts("drafts", approved.Drafts.Select(release => release.Id));
            json.WriteTexts("withdrawals", approved.Withdrawals.Select(release => release.Id));
            json.WriteTexts("resumptions", approved.Resumptions);
            json.WriteIfAny("reason", approved.Reason);
            StoredFindings.Write(json, approved.Warnings);
        });

    /// <summary>An entry that only names something, and gives a reason.</summary>
    public static Subject About(ChangeKind kind, Actor by, string id, string? reason) => Write(kind, by, json =>
        {
            json.WriteString("id", id);
            json.WriteIfAny("reason", reason);
        });

    public static Subject Suspension(Actor by, string calculation, LocalDate from, string reason) =>
        Write(ChangeKind.Suspension, by, json =>
        {
            json.WriteString("id", calculation);
            json.WriteString("from", from.Iso());
            json.WriteString("reason", reason);
        });

    public static Subject Key(Actor by, string name, string holder, IEnumerable<Role> roles, string sha256) =>
        Write(ChangeKind.Key, by, json =>
        {
            json.WriteString("id", name);
            json.WriteString("holder", holder);
            json.WriteTexts("roles", StoredRoles.Write(roles));
            json.WriteString("sha256", sha256);
        });

    private static Subject Write(ChangeKind kind, Actor by, Action<Utf8JsonWriter> writeFields) =>
        EntryBody.Write(kind.StoredName(), by, writeFields);
}

/// <summary>What one approval puts in force.</summary>
internal sealed record ApprovedChanges(IReadOnlyList<Release> Drafts)
{
    public IReadOnlyList<Release> Withdrawals { get; init; } = [];

    public IReadOnlyList<string> Resumptions { get; init; } = [];

    public Dictionary<Release, List<Finding>> Warnings { get; init; } = [];

    /// <summary>Why the warnings were accepted.</summary>
    public string? Reason { get; init; }
}
