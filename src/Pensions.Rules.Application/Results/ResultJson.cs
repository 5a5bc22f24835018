namespace Pensions.Rules.Application;

/// <summary>
/// A result as JSON. It is written directly, since a service writes thousands a second and a command must start
/// quickly. A field is written in <see cref="WriteFields"/>, and listed for schemas in <see cref="Fields"/>.
/// </summary>
public static class ResultJson
{
    /// <summary>The fields of a result, in the order in which they are written.</summary>
    public static IReadOnlyList<JsonField> Fields =>
        [
            new("id", typeof(string), IsRequired: false),
            new("calculation", typeof(string), IsRequired: true),
            new("reference", typeof(string), IsRequired: false),
            new("outcome", typeof(Outcome), IsRequired: true),
            new("trial", typeof(bool), IsRequired: true),
            new("erased", typeof(bool), IsRequired: false),
            new("outputs", typeof(IReadOnlyDictionary<string, ResultValue>), IsRequired: false),
            new("notices", typeof(IReadOnlyList<Notice>), IsRequired: true),
            new("inputs", typeof(IReadOnlyDictionary<string, ResultValue>), IsRequired: false),
            new("effectiveDate", typeof(LocalDate), IsRequired: false),
            new("knownAt", typeof(Instant), IsRequired: false),
            new("recordedAt", typeof(Instant), IsRequired: false),
            new("actor", typeof(string), IsRequired: false),
            new("person", typeof(string), IsRequired: false),
            new("via", typeof(string), IsRequired: false),
            new("recalculates", typeof(RecordId), IsRequired: false),
            new("releases", typeof(IReadOnlyList<ReleaseUsed>), IsRequired: true),
            new("trace", typeof(IReadOnlyList<WorkingLine>), IsRequired: false),
            new("receipt", typeof(Receipt), IsRequired: false),
            new("status", typeof(RecordStatus), IsRequired: false),
            new("supersededBy", typeof(RecordId), IsRequired: false),
            new("alsoSupersededBy", typeof(IReadOnlyList<RecordId>), IsRequired: false),
            new("voided", typeof(Act), IsRequired: false),
            new("store", typeof(StoreIdentity), IsRequired: false),
        ];

    /// <summary>The fields of a line of the working, in the order in which they are written.</summary>
    public static IReadOnlyList<JsonField> LineFields =>
        [
            new("step", typeof(string), IsRequired: true),
            new("kind", typeof(LineKind), IsRequired: true),
            new("label", typeof(string), IsRequired: true),
            new("formula", typeof(string), IsRequired: false),
            new("paragraph", typeof(string), IsRequired: false),
            new("value", typeof(ResultValue), IsRequired: true),
            new("set", typeof(string), IsRequired: false),
            new("table", typeof(string), IsRequired: false),
            new("row", typeof(string), IsRequired: false),
            new("column", typeof(string), IsRequired: false),
            new("release", typeof(ReleaseId), IsRequired: false),
            new("depth", typeof(int), IsRequired: false),
            new("worked", typeof(string), IsRequired: false),
            new("detail", typeof(bool), IsRequired: false),
        ];

    /// <summary>Writes a result as one JSON object.</summary>
    /// <param name="json">Where to write it.</param>
    /// <param name="result">The result.</param>
    /// <param name="withTrace">Whether to include the working.</param>
    public static void Write(Utf8JsonWriter json, CalculationResult result, bool withTrace = true)
    {
        json.WriteStartObject();
        WriteFields(json, result, withTrace);
        json.WriteEndObject();
    }

    /// <summary>Without the braces, so that a results file can add fields of its own.</summary>
    internal static void WriteFields(Utf8JsonWriter json, CalculationResult result, bool withTrace)
    {
        WriteAnswer(json, result);
        WriteRecording(json, result);
        WriteReleases(json, result.Releases);
        if (withTrace)
        {
            WriteTrace(json, result.Trace);
        }

        if (result.Receipt is { } receipt)
        {
            json.WriteStartObject("receipt"u8);
            json.WriteNumber("position"u8, receipt.Position);
            json.WriteString("hash"u8, receipt.Hash);
            json.WriteEndObject();
        }

        WriteLife(json, result);
        if (result.Store is { } store)
        {
            json.WriteStartObject("store"u8);
            json.WriteString("id"u8, store.Id);
            WriteIfAny(json, "name"u8, store.Name);
            if (store.TestCopy == true)
            {
                json.WriteBoolean("testCopy"u8, true);
            }

            json.WriteEndObject();
        }
    }

    internal static void WriteLine(Utf8JsonWriter json, WorkingLine line)
    {
        json.WriteStartObject();
        foreach (var (name, text) in line.Text.Encoded)
        {
            json.WriteString(name, text);
        }

        json.WritePropertyName("value"u8);
        line.Value.WriteTo(json);
        WriteIfAny(json, "set"u8, line.Set);
        WriteIfAny(json, "table"u8, line.Table);
        WriteIfAny(json, "row"u8, line.Row);
        WriteIfAny(json, "column"u8, line.Column);
        WriteIfAny(json, "release"u8, line.Release?.Value);
        if (line.Depth > 0)
        {
            json.WriteNumber("depth"u8, line.Depth);
        }

        json.WriteString("worked"u8, line.Worked ?? line.Value.ToString());
        if (line.IsDetail)
        {
            json.WriteBoolean("detail"u8, true);
        }

        json.WriteEndObject();
    }

    private static void WriteAnswer(Utf8JsonWriter json, CalculationResult result)
    {
        WriteIfAny(json, "id"u8, result.Id);
        json.WriteString("calculation"u8, result.Calculation);
        WriteIfAny(json, "reference"u8, result.Reference);
        json.WriteString("outcome"u8, OutcomeNames.Name(result.Outcome));
        json.WriteBoolean("trial"u8, result.IsTrial);
        if (result.IsErased)
        {
            json.WriteBoolean("erased"u8, true);
        }
        else if (result.Outcome == Outcome.Calculated)
        {
            WriteFigures(json, "outputs"u8, result.Figures);
        }

        WriteNotices(json, result.Notices);
        if (result.Inputs.Count > 0)
        {
            WriteFigures(json, "inputs"u8, result.Inputs);
        }

        WriteIfAny(json, "effectiveDate"u8, result.EffectiveDate?.Iso());
    }

    private static void WriteRecording(Utf8JsonWriter json, CalculationResult result)
    {
        if (result.KnownAt is { } knownAt)
        {
            json.WriteString("knownAt"u8, StoredTime.Write(Instant.FromDateTimeOffset(knownAt)));
        }

        if (result.RecordedAt is { } recordedAt)
        {
            json.WriteString("recordedAt"u8, StoredTime.Write(recordedAt));
        }

        WriteIfAny(json, "actor"u8, result.AskedBy?.Name);
        WriteIfAny(json, "person"u8, result.AskedBy?.Person);
        WriteIfAny(json, "via"u8, result.AskedBy?.Via);
        WriteIfAny(json, "recalculates"u8, result.Recalculates?.Value);
    }

    private static void WriteLife(Utf8JsonWriter json, CalculationResult result)
    {
        WriteIfAny(json, "status"u8, result.Status?.Name());
        WriteIfAny(json, "supersededBy"u8, result.SupersededBy?.Value);
        if (result.AlsoSupersededBy is { } others)
        {
            json.WriteTexts("alsoSupersededBy", others.Select(id => id.Value));
        }

        if (result.Voided is { } act)
        {
            json.WriteStartObject("voided"u8);
            json.WriteString("by"u8, act.By);
            json.WriteString("at"u8, StoredTime.Write(act.At));
            WriteIfAny(json, "reason"u8, act.Reason);
            json.WriteEndObject();
        }
    }

    private static void WriteNotices(Utf8JsonWriter json, IReadOnlyList<Notice> notices)
    {
        json.WriteStartArray("notices"u8);
        foreach (var notice in notices)
        {
            json.WriteStartObject();
            json.WriteString("code"u8, notice.Code);
            json.WriteString("message"u8, notice.Message);
            WriteIfAny(json, "paragraph"u8, notice.Paragraph);
            WriteIfAny(json, "input"u8, notice.Input);
            json.WriteString("level"u8, notice.Level == NoticeLevel.Check ? "check"u8 : "info"u8);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteFigures(Utf8JsonWriter json, ReadOnlySpan<byte> name, IReadOnlyList<Figure> figures)
    {
        json.WriteStartObject(name);
        foreach (var figure in figures)
        {
            json.WritePropertyName(figure.Name);
            figure.Value.WriteTo(json);
        }

        json.WriteEndObject();
    }

    private static void WriteReleases(Utf8JsonWriter json, IReadOnlyList<ReleaseUsed> releases)
    {
        json.WriteStartArray("releases"u8);
        foreach (var release in releases)
        {
            json.WriteStartObject();
            json.WriteString("id"u8, release.Id);
            json.WriteString("kind"u8, release.Kind);
            json.WriteString("name"u8, release.Name);
            json.WriteString("effectiveFrom"u8, release.EffectiveFrom.Iso());
            json.WriteString("sha256"u8, release.Sha256);
            WriteIfAny(json, "approvedBy"u8, release.ApprovedBy);
            if (release.Unconfirmed == true)
            {
                json.WriteBoolean("unconfirmed"u8, true);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteTrace(Utf8JsonWriter json, IReadOnlyList<WorkingLine> trace)
    {
        json.WriteStartArray("trace"u8);
        foreach (var line in trace)
        {
            WriteLine(json, line);
        }

        json.WriteEndArray();
    }

    private static void WriteIfAny(Utf8JsonWriter json, ReadOnlySpan<byte> name, string? value)
    {
        if (value is not null)
        {
            json.WriteString(name, value);
        }
    }
}
