namespace Pensions.Rules.Store.Ledger;

/// <summary>Which records to find. Every condition that is given must hold.</summary>
internal sealed record RecordFilter
{
    public string? Reference { get; init; }

    /// <summary>The actor, or the person behind a key.</summary>
    public string? Actor { get; init; }

    /// <summary>Ledger times, from the first up to but not including the second.</summary>
    public (string? From, string? Until) Times { get; init; }

    /// <summary>Fields that the body must have, each with one of the values given.</summary>
    public IReadOnlyList<(string Name, string[] Values)> Body { get; init; } = [];

    public (string Sql, DynamicParameters Values) ToSql()
    {
        var (conditions, values, count) = (new List<string> { "l.seal IS NOT NULL" }, new DynamicParameters(), 0);
        string Bind(string value)
        {
            values.Add($"v{++count}", value);
            return $"@v{count}";
        }

        // Bodies are canonical JSON, in which a quotation mark inside a value is escaped, so only the field itself can match.
        // SQLite's LIKE ignores case and PostgreSQL's does not; replace() is the same in both.
        string Has(string name, string value) =>
            $"replace(l.body, {Bind($"\"{name}\":\"{JsonEncodedText.Encode(value)}\"")}, '') <> l.body";

        if (Reference is not null)
            conditions.Add("p.reference = " + Bind(Reference));
        if (Actor is not null)
            conditions.Add($"(l.actor = {Bind(Actor)} OR {Has("person", Actor)})");
        if (Times.From is { } from)
            conditions.Add("l.at >= " + Bind(from));
        if (Times.Until is { } until)
            conditions.Add("l.at < " + Bind(until));
        conditions.AddRange(
            Body.Select(field =>
                $"({string.Join(" OR ", field.Values.Select(value => Has(field.Name, value)).DefaultIfEmpty("1 = 0"))})"
            )
        );
        return (string.Join(" AND ", conditions), values);
    }
}
