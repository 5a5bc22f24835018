namespace Pensions.Rules.Application.Formats;

/// <summary>The part of a record that is not personal, and so stays in the ledger for ever.</summary>
/// <param name="Knowledge">The position of the last change that it knew of.</param>
internal sealed record RecordBody(string Calculation, LedgerPosition Knowledge, Actor By)
{
    private static readonly TrialGrounds[] KnownGrounds =
    [
        TrialGrounds.Example,
        TrialGrounds.Draft,
        TrialGrounds.KnownAt,
    ];

    public Outcome Outcome { get; init; }

    public string Engine { get; init; } = EngineVersion.Text;

    public ReleaseDigest[] Releases { get; init; } = [];

    public TrialGrounds Trial { get; init; }

    public bool IsTrial => Trial != TrialGrounds.None;

    public bool IsQuote { get; init; }

    public ReleaseId[] Drafts { get; init; } = [];

    public string? Example { get; init; }

    /// <summary>The release whose example it is, where that is not the latest to have one of the name.</summary>
    public ReleaseId? ExampleRelease { get; init; }

    public string? Batch { get; init; }

    /// <summary>The record that this one replaces.</summary>
    public RecordId? Recalculates { get; init; }

    public static RecordBody Of(Entry entry)
    {
        try
        {
            return Read(entry.Subject);
        }
        catch (Exception e) when (StoredJson.IsMalformed(e))
        {
            throw StoredRecord.Altered(entry);
        }
    }

    public RecordBody For(Run run) =>
        this with
        {
            Outcome = run.Outcome,
            Releases = [.. run.Releases.Select(ReleaseDigest.Of)],
        };

    /// <summary>Whether the run had this outcome, on these very releases.</summary>
    public bool Describes(Run run)
    {
        if (run.Outcome != Outcome || run.Releases.Count != Releases.Length)
        {
            return false;
        }

        for (var i = 0; i < Releases.Length; i++)
        {
            if (Releases[i] != ReleaseDigest.Of(run.Releases[i]))
            {
                return false;
            }
        }

        return true;
    }

    public Subject ToSubject()
    {
        var kind = Recalculates is null ? Subject.Calculation : Subject.Recalculation;
        return EntryBody.Write(kind, By, WriteFields);
    }

    private static RecordBody Read(Subject subject)
    {
        var json = JsonElement.Parse(subject.Body);
        var knowledge = new LedgerPosition(json.GetProperty("knowledge").GetInt64());
        return new RecordBody(json.Text("calculation") ?? "", knowledge, EntryBody.ReadActor(subject, json))
        {
            Outcome = OutcomeNames.Parse(json.Text("outcome")) ?? throw new JsonException(),
            Engine = json.Text("engine") ?? "",
            Releases = [.. json.Items("releases").Select(ReadRelease)],
            Trial = ReadGrounds(json.Texts("trial")),
            IsQuote = json.Field("quote")?.GetBoolean() ?? false,
            Drafts = Array.ConvertAll(json.Texts("drafts"), id => new ReleaseId(id)),
            Example = json.Text("example"),
            ExampleRelease = json.Text("exampleRelease") is { } release ? new ReleaseId(release) : null,
            Batch = json.Text("batch"),
            Recalculates = RecordId.OrNull(json.Text("recalculates")),
        };
    }

    private static ReleaseDigest ReadRelease(JsonElement json) =>
        new(json.Text("release") ?? "", json.Text("sha256") ?? "");

    private static TrialGrounds ReadGrounds(string[] names)
    {
        var grounds = TrialGrounds.None;
        foreach (var name in names)
        {
            grounds |= KnownGrounds.FirstOrDefault(ground => StoredName(ground) == name, TrialGrounds.Unknown);
        }

        return grounds;
    }

    private static string StoredName(TrialGrounds ground) =>
        ground switch
        {
            TrialGrounds.Example => "example",
            TrialGrounds.Draft => "draft",
            _ => "known-at",
        };

    private void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("calculation", Calculation);
        json.WriteString("outcome", OutcomeNames.Name(Outcome));
        json.WriteNumber("knowledge", Knowledge.Value);
        json.WriteString("engine", Engine);
        json.WriteStartArray("releases");
        foreach (var release in Releases)
        {
            json.WriteStartObject();
            json.WriteString("release", release.Id);
            json.WriteString("sha256", release.Sha256);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (IsTrial)
        {
            json.WriteTexts("trial", KnownGrounds.Where(ground => Trial.HasFlag(ground)).Select(StoredName));
        }

        if (IsQuote)
        {
            json.WriteBoolean("quote", true);
        }

        if (Drafts.Length > 0)
        {
            json.WriteTexts("drafts", Drafts.Select(draft => draft.Value));
        }

        json.WriteIfAny("example", Example);
        json.WriteIfAny("exampleRelease", ExampleRelease?.Value);
        json.WriteIfAny("batch", Batch);
        json.WriteIfAny("recalculates", Recalculates?.Value);
    }
}

/// <summary>A release that a record used.</summary>
internal readonly record struct ReleaseDigest(string Id, string Sha256)
{
    public static ReleaseDigest Of(Release release) => new(release.Id, release.Header.Sha256);

    public override string ToString() => $"({Id}, {Sha256})";
}
