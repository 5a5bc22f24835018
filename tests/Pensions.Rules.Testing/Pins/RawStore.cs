namespace Pensions.Rules.Testing.Pins;

/// <summary>Reads a SQLite store by SQL alone, so that the pins rest on none of the code that they test.</summary>
internal static class RawStore
{
    /// <param name="sql">Selects one column, named <c>text</c>.</param>
    public static string[] Texts(this Scratch scratch, string sql)
    {
        var list = scratch.Query<string>($"SELECT json_group_array(text || '') FROM ({sql})");
        return JsonSerializer.Deserialize<string[]>(list)!;
    }

    public static List<StoredEntry> Ledger(this Scratch scratch)
    {
        var rows = scratch.Texts(
            """
            SELECT json_object(
                'Position', l.position, 'Kind', kind, 'At', at, 'Actor', actor, 'Body', body,
                'Hash', lower(hex(hash)), 'Reference', reference, 'Content', content) AS text
            FROM ledger l LEFT JOIN personal p ON p.position = l.position
            ORDER BY l.position
            """
        );
        return [.. rows.Select(row => JsonSerializer.Deserialize<StoredEntry>(row)!)];
    }

    public static string LastRecordId(this Scratch scratch) =>
        scratch.Query<string>(
            """
            SELECT printf('r%010d-%s', position, lower(substr(hex(hash), 1, 10)))
            FROM ledger WHERE seal IS NOT NULL ORDER BY position DESC LIMIT 1
            """
        );

    /// <summary>The release of the sample set that was imported last, which at first is the bundled one.</summary>
    public static string LastFactorRelease(this Scratch scratch) => scratch.LastRelease("factors", Samples.Set);

    public static string LastWorkflowRelease(this Scratch scratch) =>
        scratch.LastRelease("workflow", Samples.Calculation);

    /// <summary>The last entry, as <c>position:hash</c>.</summary>
    public static string LastReceipt(this Scratch scratch) =>
        scratch.Query<string>("SELECT position || ':' || lower(hex(hash)) FROM ledger ORDER BY position DESC LIMIT 1");

    private static string LastRelease(this Scratch scratch, string kind, string name) =>
        scratch.Query<string>(
            $"""
            SELECT body ->> 'id' FROM ledger
            WHERE kind = 'import' AND body ->> 'kind' = '{kind}' AND body ->> 'name' = '{name}'
            ORDER BY position DESC LIMIT 1
            """
        );
}
