namespace Pensions.Rules.Application.Formats;

/// <summary>The entry that sets a record aside.</summary>
internal static class VoidEntry
{
    /// <summary>The record comes first, because the store's index reads it from there.</summary>
    public static Subject Write(Actor by, Entry record, string reason) => EntryBody.Write(Subject.Void, by, json =>
        {
            json.WriteString("record", record.Id);
            json.WriteString("reason", reason);
        });

    public static Act Read(Entry entry)
    {
        var body = JsonElement.Parse(entry.Subject.Body);
        var by = EntryBody.ReadActor(entry.Subject, body);
        return new Act(by.ToString(), StoredTime.Require(entry.At, $"Entry {entry.Position}"), body.Text("reason"));
    }

    /// <summary>Null for an entry of any other kind.</summary>
    public static RecordId? RecordIn(Entry entry) =>
        entry.Subject.Kind == Subject.Void
            ? RecordId.OrNull(JsonElement.Parse(entry.Subject.Body).Text("record"))
            : null;
}
