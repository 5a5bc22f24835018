namespace Pensions.Rules.Application.Formats;

/// <summary>What every ledger entry's body has: it is canonical JSON, and ends with who acted.</summary>
internal static class EntryBody
{
    public static Subject Write(string kind, Actor by, Action<Utf8JsonWriter> writeFields)
    {
        var body = JsonText.Canonical(json =>
        {
            json.WriteStartObject();
            writeFields(json);
            if (by.Person != by.Name)
            {
                json.WriteString("person", by.Person);
            }

            json.WriteString("via", by.Via);
            json.WriteEndObject();
        });
        return new Subject(kind, by.Name, body);
    }

    public static Actor ReadActor(Subject subject, JsonElement body) =>
        new(subject.Actor, body.Text("person") ?? subject.Actor, body.Text("via") ?? "");
}
