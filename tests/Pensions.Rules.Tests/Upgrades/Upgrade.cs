namespace Pensions.Rules.Tests.Upgrades;

/// <summary>The steps of the operations guide, taken once on a store of format 1, with what each one gave.</summary>
public sealed class Upgrade : IDisposable
{
    private readonly Scratch scratch = new Scratch().WithFormatOne();

    public Upgrade()
    {
        foreach (var correction in Correction.All)
        {
            OldAnswers[correction.Reference] = scratch.Record(
                correction.Calculation,
                correction.Reference,
                correction.Inputs
            );
        }

        Drafts = scratch.Json("release", "list", "--status", "draft").Each("releases", "id");
        OldWorkflows = BundledWorkflows("approved");
        DraftWorkflows = BundledWorkflows("draft");
        ExamplesBefore = scratch.Json("rules", "check", Repository.At("rules"), Repository.At("factor-sets"));
        Review = scratch.Json("release", "review", "upgrade");
        ReviewText = scratch.Run("release", "review", "upgrade").Expect(0).Output;
        DetailedText = scratch.Run("release", "review", "upgrade", "--detail").Expect(0).Output;
        AffectedBefore = scratch.Json("audit", "affected", "upgrade");

        var entries = CountEntries();
        ApprovalText = scratch.ApproveUpgrade().Output;
        EntriesForApproval = CountEntries() - entries;
        DraftsLeft = scratch.Json("release", "list", "--status", "draft").Each("releases", "id");
        ExamplesAfter = scratch.Json("rules", "check", Repository.At("rules"));
        Affected = scratch.Json("audit", "affected", "upgrade");
        AffectedByIds = scratch.Json(["audit", "affected", .. Drafts, Drafts[0]]);

        scratch.Json("audit", "affected", "upgrade", "--recalculate");
        AffectedAtLast = scratch.Json("audit", "affected", "upgrade");
        foreach (var correction in Correction.All)
        {
            NewAnswers[correction.Reference] = Recalculate(correction);
        }

        Replay = scratch.Json("audit", "replay", "--all");
        Verified = scratch.Json("audit", "verify", "--checkpoint", scratch.At("checkpoint.json"));
    }

    public Dictionary<string, JsonElement> OldAnswers { get; } = [];

    public Dictionary<string, JsonElement> NewAnswers { get; } = [];

    public IReadOnlyList<string> Drafts { get; }

    public IReadOnlyList<string> DraftsLeft { get; }

    /// <summary>Each as its name and date.</summary>
    public HashSet<string> OldWorkflows { get; }

    public HashSet<string> DraftWorkflows { get; }

    public JsonElement ExamplesBefore { get; }

    public JsonElement ExamplesAfter { get; }

    public JsonElement Review { get; }

    public string ReviewText { get; }

    public string DetailedText { get; }

    public string ApprovalText { get; }

    public decimal EntriesForApproval { get; }

    public JsonElement AffectedBefore { get; }

    public JsonElement Affected { get; }

    public JsonElement AffectedByIds { get; }

    public JsonElement AffectedAtLast { get; }

    public JsonElement Replay { get; }

    public JsonElement Verified { get; }

    public void Dispose() => scratch.Dispose();

    private HashSet<string> BundledWorkflows(string status) =>
        [
            .. from release in scratch.Json("release", "list", "--status", status).Items("releases")
            where release.Text("kind") == "workflow"
            select $"{release.Text("name")}@{release.Text("effectiveFrom")}",
        ];

    private decimal CountEntries() => scratch.Json("audit", "verify").Number("entries");

    private JsonElement Recalculate(Correction correction)
    {
        var latest = scratch.Json("audit", "list", "--reference", correction.Reference).Each("records", "id")[0];
        var more = FormatOne.AsOptions(correction.NewInputs);
        var recalculation = scratch.Run(["audit", "recalculate", latest, .. more, "--format", "json"]).Json;
        return scratch.Run("audit", "show", recalculation.Text("id")!, "--format", "json").Json;
    }
}
