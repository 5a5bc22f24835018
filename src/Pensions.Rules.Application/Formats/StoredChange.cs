namespace Pensions.Rules.Application.Formats;

/// <summary>
/// A ledger entry that changes what is in force, or who has access. Which properties have a meaning depends on its
/// kind. <see cref="ChangeEntries"/> writes them. What every fold of the history reads is kept once it has been read.
/// </summary>
internal sealed class StoredChange
{
    private readonly Entry entry;
    private readonly JsonElement body;

    public StoredChange(Entry entry)
    {
        this.entry = entry;
        body = JsonElement.Parse(entry.Subject.Body);
        Kind = ChangeKinds.Of(entry.Subject);
        By = EntryBody.ReadActor(entry.Subject, body);
    }

    public LedgerPosition Position => new(entry.Position);

    public byte[] Hash => entry.Hash;

    public ChangeKind Kind { get; }

    public string StoredKind => entry.Subject.Kind;

    public Instant At => StoredTime.Require(entry.At, $"Ledger entry {Position}");

    public Actor By { get; }

    /// <summary>The release, calculation, key or store that it is about.</summary>
    public string Id => field ??= body.Text("id") ?? "";

    public string? Reason => body.Text("reason");

    /// <summary>The digest of an imported release, or the hash of a new key.</summary>
    public string Sha256 => body.Text("sha256")!;

    /// <summary>The release that an import brought in.</summary>
    public ReleaseHeader Header =>
        new(Id, body.Text("kind")!, body.Text("name")!, DateIn("effectiveFrom"), Sha256, body.Texts("items"))
        {
            IsUnconfirmed = body.IsTrue("unconfirmed"),
        };

    /// <summary>The files that an import was read from.</summary>
    public string? Files => body.Text("files");

    /// <summary>The ids of the drafts that an import must be approved after, because its export had them so.</summary>
    public string[] Follows => field ??= body.Texts("follows");

    public string[] ApprovedDrafts => field ??= body.Texts("drafts");

    public string[] ApprovedWithdrawals => field ??= body.Texts("withdrawals");

    public string[] ApprovedResumptions => field ??= body.Texts("resumptions");

    public Suspension Suspension => field ??= new Suspension(Id, DateIn("from"), Reason!);

    /// <summary>The name that it gives the store.</summary>
    public string? StoreName => body.Text("name");

    /// <summary>The id that the store had before it was copied and given its own.</summary>
    public string? CopiedFrom => body.Text("copiedFrom");

    public string KeyHolder => body.Text("holder")!;

    public Role[] KeyRoles => StoredRoles.Read(body.Texts("roles"));

    /// <summary>
    /// For an import, what was found in its files. For an approval, the warnings accepted for that release.
    /// </summary>
    public List<Finding> FindingsFor(Release release) => StoredFindings.Read(body, release.Id);

    private LocalDate DateIn(string field) => TypedDate.ReadOrNull(body.Text(field))!.Value;
}
