using System.Security.Cryptography;

namespace Pensions.Rules.Application.Formats;

/// <summary>The entry that names a store, or gives a copy an id of its own.</summary>
internal static class StoreEntry
{
    private const int IdBytes = 6;

    public static Subject Naming(Actor by, string id, string name) => Write(by, id, name, copiedFrom: null);

    public static Subject NewIdentity(Actor by, string name, string copiedFrom) =>
        Write(by, IdOf(RandomNumberGenerator.GetBytes(IdBytes)), name, copiedFrom);

    /// <summary>
    /// With no such entry, the id comes from the hash of the first, which covers the microsecond of the store's
    /// creation. So a store of any format has one, and nothing need be written to it.
    /// </summary>
    public static StoreIdentity IdentityAfter(List<StoredChange> changes)
    {
        var firstId = IdOf(changes[0].Hash);
        if (changes.FindLast(change => change.Kind == ChangeKind.Store) is not { } last)
        {
            return new StoreIdentity(firstId, Name: null);
        }

        // Only a test copy is ever given another id, so this holds even where a pack leaves out the entry that gave it.
        return new StoreIdentity(last.Id, last.StoreName) { TestCopy = last.Id == firstId ? null : true };
    }

    private static string IdOf(byte[] bytes) => "s" + Convert.ToHexStringLower(bytes, 0, IdBytes);

    private static Subject Write(Actor by, string id, string name, string? copiedFrom) =>
        EntryBody.Write(ChangeKind.Store.StoredName(), by, json =>
        {
            json.WriteString("id", id);
            json.WriteString("name", name);
            json.WriteIfAny("copiedFrom", copiedFrom);
        });
}
