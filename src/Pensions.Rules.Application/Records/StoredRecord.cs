using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Application.Records;

/// <summary>A record whose personal part is there and matches its seal.</summary>
internal sealed class StoredRecord
{
    private readonly byte[] content;
    private readonly Range inputs,
        advice,
        answer;

    public StoredRecord(Entry entry, RecordBody body)
    {
        (Entry, Body, content) = (entry, body, entry.IsSealed() ? entry.Content! : throw Altered(entry));
        try
        {
            var reader = new Utf8JsonReader(content);
            for (reader.Read(); reader.Read() && !reader.ValueTextEquals("answer"u8); )
            {
                var name = reader.ValueSpan;
                reader.Read();
                var start = (int)reader.TokenStartIndex;
                reader.Skip();
                if (name.SequenceEqual("reference"u8))
                    Reference = reader.GetString();
                else if (name.SequenceEqual("asAt"u8))
                    AsAt = TypedDate.ReadOrNull(reader.GetString());
                else if (name.SequenceEqual("inputs"u8))
                    inputs = start..(int)reader.BytesConsumed;
                else if (name.SequenceEqual("advice"u8))
                    advice = start..(int)reader.BytesConsumed;
            }

            // The answer comes last, so that a replay can compare it without parsing it.
            answer = (int)reader.BytesConsumed..^1;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw Altered(entry);
        }
    }

    public Entry Entry { get; }

    public RecordBody Body { get; }

    public string? Reference { get; }

    /// <summary>The effective date, where the caller overrode the case's own.</summary>
    public LocalDate? AsAt { get; }

    public ReadOnlySpan<byte> AnswerBytes => content.AsSpan(answer);

    public JsonElement Inputs => JsonElement.Parse(content.AsSpan(inputs));

    public JsonElement Answer => JsonElement.Parse(AnswerBytes);

    /// <summary>Those that it was given with.</summary>
    public List<Notice> Notices =>
        [
            .. Answer
                .Items("notices")
                .Concat(advice.End.Value == 0 ? [] : JsonElement.Parse(content.AsSpan(advice)).EnumerateArray())
                .Select(notice => new Notice(
                    notice.Text("code") ?? "",
                    notice.Text("message") ?? "",
                    notice.Text("paragraph")
                )),
        ];

    public static PensionsException Altered(Entry entry) =>
        PensionsException.Fault(
            $"Record {entry.Id} has been altered, or its personal part is missing with no erasure on record. Run 'pensions audit verify'."
        );

    /// <summary>The reference comes straight after the salt. Empty if the case had none.</summary>
    public static string ReferenceIn(byte[] content)
    {
        var reader = new Utf8JsonReader(content);
        return
            reader.Read()
            && reader.Read()
            && reader.Read()
            && reader.Read()
            && reader.ValueTextEquals("reference"u8)
            && reader.Read()
            ? reader.GetString()!
            : "";
    }

    public RawCase Case()
    {
        using var document = JsonDocument.Parse(content.AsMemory(inputs));
        var raw = RawCase.FromJson(document.RootElement);
        raw.Reference = Reference;
        return raw;
    }
}
