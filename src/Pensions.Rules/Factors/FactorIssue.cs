using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Factors;

/// <summary>The content of a factor release: only what it supplies or withdraws. Nothing is carried forward.</summary>
internal sealed record FactorIssue(string Set, LocalDate EffectiveFrom)
{
    public string? Title { get; init; }

    public string? Source { get; init; }

    /// <summary>Whether its figures are second hand: copied from someone other than those who issued them.</summary>
    public bool IsUnconfirmed { get; init; }

    /// <summary>
    /// What GAD's workbooks call the scheme. Series numbers repeat across schemes, so a workbook must match.
    /// </summary>
    public IReadOnlyList<string> SchemeNames { get; init; } = [];

    public IReadOnlyList<FactorTable> Tables { get; init; } = [];

    public IReadOnlyList<Constant> Constants { get; init; } = [];

    public IReadOnlyList<string> Withdraws { get; init; } = [];

    public IEnumerable<string> Supplies =>
        Tables.Select(table => table.Name).Concat(Constants.Select(constant => constant.Name));

    public static FactorIssue FromCanonical(JsonElement json) =>
        new(json.Text("name")!, TypedDate.ReadOrNull(json.Text("effectiveFrom"))!.Value)
        {
            Title = json.Text("title"),
            Source = json.Text("source"),
            IsUnconfirmed = json.IsTrue("unconfirmed"),
            SchemeNames = json.Texts("schemeNames"),
            Tables = [.. json.Items("tables").Select(ReadTable)],
            Constants = [.. json.Items("constants").Select(ReadConstant)],
            Withdraws = json.Texts("withdraws"),
        };

    /// <summary>All of a constant but its name, which an exported manifest writes in its own way.</summary>
    public static void WriteFields(Utf8JsonWriter json, Constant constant)
    {
        json.WriteString("value", FactorTable.TextOf(constant.Value));
        json.WriteIfAny("label", constant.Label);
        json.WriteIfAny("paragraph", constant.Paragraph);
        json.WriteIfAny("reviewAfter", constant.ReviewAfter?.Iso());
    }

    /// <summary>All of a table but its name and its cells.</summary>
    public static void WriteLabels(Utf8JsonWriter json, FactorTable table)
    {
        json.WriteString("keyName", table.KeyName);
        json.WriteString("key", FactorTable.KeyKinds[(int)table.Key]);
        json.WriteIfAny("title", table.Labels.Title);
        json.WriteIfAny("series", table.Labels.Series);
        json.WriteIfAny("reference", table.Labels.Reference);
        json.WriteIfAny("guidanceName", table.Labels.GuidanceName);
        json.WriteIfAny("reviewAfter", table.Labels.ReviewAfter?.Iso());
    }

    /// <summary>
    /// The text that is stored and hashed. Figures are strings, so that no reader can drop a trailing zero.
    /// </summary>
    public string Canonical() => JsonText.Canonical(WriteCanonical);

    private void WriteCanonical(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("kind", "factors");
        json.WriteString("name", Set);
        json.WriteString("effectiveFrom", EffectiveFrom.Iso());
        json.WriteIfAny("title", Title);
        json.WriteIfAny("source", Source);
        json.WriteIfTrue("unconfirmed", IsUnconfirmed);
        json.WriteTexts("schemeNames", SchemeNames);

        json.WriteStartArray("tables");
        foreach (var table in Tables.OrderBy(table => table.Name, StringComparer.Ordinal))
        {
            WriteTable(json, table);
        }

        json.WriteEndArray();

        json.WriteStartArray("constants");
        foreach (var constant in Constants.OrderBy(constant => constant.Name, StringComparer.Ordinal))
        {
            WriteConstant(json, constant);
        }

        json.WriteEndArray();

        json.WriteTexts("withdraws", Withdraws.Order(StringComparer.Ordinal));
        json.WriteEndObject();
    }

    private static void WriteConstant(Utf8JsonWriter json, Constant constant)
    {
        json.WriteStartObject();
        json.WriteString("name", constant.Name);
        WriteFields(json, constant);
        json.WriteEndObject();
    }

    private static void WriteTable(Utf8JsonWriter json, FactorTable table)
    {
        json.WriteStartObject();
        json.WriteString("name", table.Name);
        WriteLabels(json, table);
        json.WriteTexts("columns", table.Columns);
        json.WriteStartArray("rows");
        foreach (var row in table.Rows)
        {
            WriteRow(json, row);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>Its key, and then its cells.</summary>
    private static void WriteRow(Utf8JsonWriter json, TableRow row)
    {
        json.WriteStartArray();
        json.WriteStringValue(row.Key);
        foreach (var cell in row.Cells)
        {
            json.WriteStringValue(FactorTable.TextOf(cell));
        }

        json.WriteEndArray();
    }

    private static Constant ReadConstant(JsonElement json) =>
        new(json.Text("name")!, FactorTable.ValueOf(json.Text("value")), json.Text("label"), json.Text("paragraph"))
        {
            ReviewAfter = TypedDate.ReadOrNull(json.Text("reviewAfter")),
        };

    private static FactorTable ReadTable(JsonElement json)
    {
        var key = (KeyKind)Array.IndexOf(FactorTable.KeyKinds, json.Text("key"));
        var rows = json.Items("rows").Select(ReadRow);
        var reviewAfter = TypedDate.ReadOrNull(json.Text("reviewAfter"));
        var labels = new TableLabels(
            json.Text("title"),
            json.Text("series"),
            json.Text("reference"),
            json.Text("guidanceName"),
            reviewAfter
        );
        return new FactorTable(json.Text("name")!, key, json.Text("keyName")!, json.Texts("columns"), rows, labels);
    }

    private static TableRow ReadRow(JsonElement row)
    {
        var cells = new Value[row.GetArrayLength() - 1];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = FactorTable.ValueOf(row[i + 1].GetString());
        }

        return new TableRow(row[0].GetString()!, cells);
    }
}
