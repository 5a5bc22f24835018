namespace Pensions.Rules.Application.Formats;

/// <summary>The entry that names the records whose personal parts have been removed.</summary>
internal static class ErasureEntry
{
    public static Subject Write(Actor by, IEnumerable<Entry> records, string reason) =>
        EntryBody.Write(Subject.Erasure, by, json =>
        {
            json.WriteTexts("records", records.Select(entry => entry.Id));
            json.WriteString("reason", reason);
        });

    /// <summary>Empty for an entry of any other kind.</summary>
    public static RecordId[] RecordsIn(Entry entry)
    {
        if (entry.Subject.Kind != Subject.Erasure)
        {
            return [];
        }

        var ids = JsonElement.Parse(entry.Subject.Body).Texts("records");
        return Array.ConvertAll(ids, id => new RecordId(id));
    }
}
