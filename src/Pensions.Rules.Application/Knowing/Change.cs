namespace Pensions.Rules.Application.Knowing;

/// <summary>A ledger entry that changes what is in force, or who has access. The factories give each kind's body.</summary>
internal sealed record Change(long Position, string Kind, string At, Actor By, JsonElement Body)
{
    public const string Import = "import",
        Approval = "approval",
        Rejection = "rejection",
        WithdrawalRequest = "withdrawal-request",
        Suspension = "suspension",
        ResumptionRequest = "resumption-request",
        Key = "key",
        KeyRevocation = "key-revocation";

    public string? Reason => Body.Text("reason");

    public ReleaseHeader Header =>
        new(
            Body.Text("id")!,
            Body.Text("kind")!,
            Body.Text("name")!,
            TypedDate.ReadOrNull(Body.Text("effectiveFrom"))!.Value,
            Body.Text("sha256")!,
            Body.Texts("items")
        );

    /// <summary>For an import, what was found in its files. For an approval, the warnings accepted for that release.</summary>
    public List<Finding> FindingsFor(string id) =>
        Body.Field("findings")?.Field(id)?.Deserialize<List<Finding>>(Reports.Options) ?? [];

    public static Change Of(Entry entry)
    {
        var body = JsonElement.Parse(entry.Subject.Body);
        return new Change(entry.Position, entry.Subject.Kind, entry.At, Actor.Of(entry.Subject, body), body);
    }

    public static void Importing(
        Transaction transaction,
        Actor by,
        Release release,
        string? files,
        List<Finding> findings
    )
    {
        transaction.AddRelease(release.Header.Sha256, release.Content);
        transaction.Append(by.Says(Import, json =>
            {
                json.WriteString("id", release.Id);
                json.WriteString("kind", release.Header.Kind);
                json.WriteString("name", release.Name);
                json.WriteString("effectiveFrom", release.EffectiveFrom.Iso());
                json.WriteString("sha256", release.Header.Sha256);
                json.WriteTexts("items", release.Header.Items);
                json.WriteIfAny("files", files);
                WriteFindings(json, findings.Count == 0 ? [] : new() { [release.Id] = findings });
            }));
    }

    public static Subject Approving(
        Actor by,
        IEnumerable<string> drafts,
        IEnumerable<string> withdrawals,
        IEnumerable<string> resumptions,
        string? reason,
        Dictionary<string, List<Finding>> warnings
    ) => by.Says(Approval, json =>
        {
            json.WriteTexts("drafts", drafts);
            json.WriteTexts("withdrawals", withdrawals);
            json.WriteTexts("resumptions", resumptions);
            json.WriteIfAny("reason", reason);
            WriteFindings(json, warnings);
        });

    /// <summary>An entry that only names something and gives a reason.</summary>
    public static Subject About(string kind, Actor by, string id, string? reason, LocalDate? from = null) =>
        by.Says(kind, json =>
        {
            json.WriteString("id", id);
            json.WriteIfAny("from", from?.Iso());
            json.WriteIfAny("reason", reason);
        });

    private static void WriteFindings(Utf8JsonWriter json, Dictionary<string, List<Finding>> findings)
    {
        if (findings.Count == 0)
            return;
        json.WritePropertyName("findings");
        JsonSerializer.Serialize(json, findings, Reports.Options);
    }
}
