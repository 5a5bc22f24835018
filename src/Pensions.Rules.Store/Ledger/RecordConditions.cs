namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// A <see cref="RecordFilter"/> as SQL over <c>ledger l</c>, apart from its reference. Every text is a parameter.
/// </summary>
internal sealed class RecordConditions
{
    /// <summary>Only a record has a seal.</summary>
    private readonly List<string> conditions = ["l.seal IS NOT NULL"];

    private int parameterCount;

    public RecordConditions(RecordFilter filter)
    {
        if (filter.Position is { } position)
        {
            conditions.Add($"l.position = {position.Digits()}");
        }

        if (filter.Actor is not null)
        {
            conditions.Add($"l.actor = {Bind(filter.Actor)}");
        }

        if (filter.Names is not null)
        {
            conditions.Add(AnyOf(filter.Names.Select(name => $"l.actor = {Bind(name)} OR {BodyHas("person", name)}")));
        }

        if (filter.Times.From is not null)
        {
            conditions.Add($"l.at >= {Bind(filter.Times.From)}");
        }

        if (filter.Times.Until is not null)
        {
            conditions.Add($"l.at < {Bind(filter.Times.Until)}");
        }

        foreach (var field in filter.Body)
        {
            conditions.Add(AnyOf(field.Values.Select(value => BodyHas(field.Name, value))));
        }
    }

    public string Sql => string.Join(" AND ", conditions);

    public DynamicParameters Parameters { get; } = new();

    private static string AnyOf(IEnumerable<string> alternatives) =>
        $"({string.Join(" OR ", alternatives.DefaultIfEmpty("1 = 0"))})";

    /// <summary>
    /// Bodies are canonical JSON, in which a quotation mark inside a value is escaped, so only the field itself can
    /// match. SQLite's LIKE ignores case and PostgreSQL's does not; replace() is the same in both.
    /// </summary>
    private string BodyHas(string name, string value)
    {
        var field = $"\"{name}\":\"{JsonEncodedText.Encode(value)}\"";
        return $"replace(l.body, {Bind(field)}, '') <> l.body";
    }

    /// <returns>The new parameter, as SQL names it.</returns>
    private string Bind(string value)
    {
        parameterCount++;
        var name = "v" + parameterCount.Digits();
        Parameters.Add(name, value);
        return "@" + name;
    }
}
