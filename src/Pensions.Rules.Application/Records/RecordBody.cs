namespace Pensions.Rules.Application.Records;

/// <summary>The part of a record that is not personal, and so stays in the ledger for ever.</summary>
/// <param name="Knowledge">The position of the last change that it knew of.</param>
internal sealed record RecordBody(string Calculation, long Knowledge, Actor By)
{
    public const string FromExample = "example",
        FromDraft = "draft",
        FromPast = "known-at";

    public Outcome Outcome { get; init; }

    public string Engine { get; init; } = EngineVersion.Text;

    public (string Id, string Sha256)[] Releases { get; init; } = [];

    /// <summary>Why it is a trial, if it is one.</summary>
    public string[] Trial { get; init; } = [];

    public string[] Drafts { get; init; } = [];

    public string? Example { get; init; }

    public string? Batch { get; init; }

    /// <summary>The id of the record that this one replaces.</summary>
    public string? Recalculates { get; init; }

    public static RecordBody Of(Entry entry)
    {
        try
        {
            var json = JsonElement.Parse(entry.Subject.Body);
            return new RecordBody(
                json.Text("calculation") ?? "",
                json.GetProperty("knowledge").GetInt64(),
                Actor.Of(entry.Subject, json)
            )
            {
                Outcome = OutcomeNames.Parse(json.Text("outcome")) ?? throw new JsonException(),
                Engine = json.Text("engine") ?? "",
                Releases =
                [
                    .. json.Items("releases")
                        .Select(release => (release.Text("release") ?? "", release.Text("sha256") ?? "")),
                ],
                Trial = json.Texts("trial"),
                Drafts = json.Texts("drafts"),
                Example = json.Text("example"),
                Batch = json.Text("batch"),
                Recalculates = json.Text("recalculates"),
            };
        }
        catch (Exception e)
            when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw StoredRecord.Altered(entry);
        }
    }

    public RecordBody For(Run run) =>
        this with
        {
            Outcome = run.Outcome,
            Releases = [.. run.Releases.Select(release => (release.Id, release.Header.Sha256))],
        };

    /// <summary>Whether the run had this outcome, on these very releases.</summary>
    public bool Describes(Run run)
    {
        if (run.Outcome != Outcome || run.Releases.Count != Releases.Length)
            return false;
        for (var i = 0; i < Releases.Length; i++)
        {
            if (Releases[i] != (run.Releases[i].Id, run.Releases[i].Header.Sha256))
                return false;
        }

        return true;
    }

    public Subject ToSubject() => By.Says(Recalculates is null ? Subject.Calculation : Subject.Recalculation, json =>
        {
            json.WriteString("calculation", Calculation);
            json.WriteString("outcome", Outcome.Name());
            json.WriteNumber("knowledge", Knowledge);
            json.WriteString("engine", Engine);
            json.WriteStartArray("releases");
            foreach (var (id, sha256) in Releases)
            {
                json.WriteStartObject();
                json.WriteString("release", id);
                json.WriteString("sha256", sha256);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            if (Trial.Length > 0)
                json.WriteTexts("trial", Trial);
            if (Drafts.Length > 0)
                json.WriteTexts("drafts", Drafts);
            json.WriteIfAny("example", Example);
            json.WriteIfAny("batch", Batch);
            json.WriteIfAny("recalculates", Recalculates);
        });
}
