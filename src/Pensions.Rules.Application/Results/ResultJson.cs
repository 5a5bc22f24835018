namespace Pensions.Rules.Application.Results;

/// <summary>A result as JSON. It is written directly, since a service writes thousands a second and a command must start quickly.</summary>
internal static class ResultJson
{
    public static void Write(Utf8JsonWriter json, CalculationResult result, bool withTrace = true)
    {
        json.WriteStartObject();
        json.WriteIfAny("id"u8, result.Id);
        json.WriteString("calculation"u8, result.Calculation);
        json.WriteIfAny("reference"u8, result.Reference);
        json.WriteString("outcome"u8, result.Outcome.Name());
        json.WriteBoolean("trial"u8, result.IsTrial);
        if (result.IsErased)
            json.WriteBoolean("erased"u8, true);
        if (result is { Outcome: Outcome.Calculated, IsErased: false })
            WriteFigures(json, "outputs"u8, result.Figures);
        WriteNotices(json, "notices"u8, result.Notices);
        if (result.Inputs.Count > 0)
            WriteFigures(json, "inputs"u8, result.Inputs);
        json.WriteIfAny("effectiveDate"u8, result.EffectiveDate?.Iso());
        json.WriteIfAny("knownAt"u8, result.Known);
        json.WriteIfAny("recordedAt"u8, result.RecordedAt);
        json.WriteIfAny("actor"u8, result.Record?.By.Name);
        json.WriteIfAny("person"u8, result.Record?.By.Person);
        json.WriteIfAny("via"u8, result.Record?.By.Via);
        json.WriteIfAny("recalculates"u8, result.Record?.Recalculates);
        json.WriteStartArray("releases"u8);
        foreach (var release in result.Releases)
            Write(json, release);
        json.WriteEndArray();
        if (withTrace)
        {
            json.WriteStartArray("trace"u8);
            foreach (var line in result.Trace)
                Write(json, line);
            json.WriteEndArray();
        }

        if (result.Receipt is { } receipt)
        {
            json.WriteStartObject("receipt"u8);
            json.WriteNumber("position"u8, receipt.Position);
            json.WriteString("hash"u8, receipt.Hash);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    public static void WriteNotices(Utf8JsonWriter json, ReadOnlySpan<byte> name, IReadOnlyList<Notice> notices)
    {
        json.WriteStartArray(name);
        for (var i = 0; i < notices.Count; i++)
        {
            json.WriteStartObject();
            json.WriteString("code"u8, notices[i].Code);
            json.WriteString("message"u8, notices[i].Message);
            json.WriteIfAny("paragraph"u8, notices[i].Paragraph);
            json.WriteIfAny("input"u8, notices[i].Input);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteIfAny(this Utf8JsonWriter json, ReadOnlySpan<byte> name, string? value)
    {
        if (value is not null)
            json.WriteString(name, value);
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

    private static void Write(Utf8JsonWriter json, ReleaseUsed release)
    {
        json.WriteStartObject();
        json.WriteString("id"u8, release.Id);
        json.WriteString("kind"u8, release.Kind);
        json.WriteString("name"u8, release.Name);
        json.WriteString("effectiveFrom"u8, release.EffectiveFrom.Iso());
        json.WriteString("sha256"u8, release.Sha256);
        json.WriteIfAny("approvedBy"u8, release.ApprovedBy);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, WorkingLine line)
    {
        json.WriteStartObject();
        foreach (var (name, text) in line.Text.Encoded)
            json.WriteString(name, text);
        json.WritePropertyName("value"u8);
        line.Value.WriteTo(json);
        json.WriteIfAny("set"u8, line.From?.Set);
        json.WriteIfAny("table"u8, line.Table);
        json.WriteIfAny("row"u8, line.Row);
        json.WriteIfAny("column"u8, line.Column);
        json.WriteIfAny("release"u8, line.From?.Release?.Id);
        if (line.Depth > 0)
            json.WriteNumber("depth"u8, line.Depth);
        json.WriteEndObject();
    }
}
