using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Definitions;

/// <summary>Reads one entry of a workflow's <c>factorSets</c>.</summary>
internal sealed class FactorSetReader(LanguageVersion language)
{
    public FactorSetDefinition Read(JsonProperty member)
    {
        if (member.Value.ValueKind == JsonValueKind.String)
        {
            return new FactorSetDefinition(member.Name, member.Value.GetString()!);
        }

        var json = Fields.Apart(member.Value, $"factor set {Show.Quoted(member.Name)}");
        var set = language == LanguageVersion.One ? json.Required("set") : json.Text("set");
        return new FactorSetDefinition(member.Name, set ?? "")
        {
            AsAt = json.Text("asAt"),
            ConstantTypes = ReadConstantTypes(json),
            OptionalTables = [.. json.Members("optionalTables").Select(table => ReadOptionalTable(table, json))],
            Expects = ReadExpectations(member.Name, json),
            Written = WrittenPart.Of(json),
        };
    }

    private static Dictionary<string, DataType> ReadConstantTypes(Fields set)
    {
        var types = new Dictionary<string, DataType>();
        Add("dates", DataType.Date);
        Add("amounts", DataType.Money);
        Add("rates", DataType.Percent);
        return types;

        void Add(string field, DataType type)
        {
            foreach (var constant in set.Texts(field))
            {
                types[constant] = type;
            }
        }
    }

    private Expectation[] ReadExpectations(string alias, Fields set)
    {
        var entries = set.AddedInLanguageTwo("expects", language)?.Members("expects") ?? [];
        return Array.ConvertAll(entries, entry => ExpectationReader.Read(alias, entry, set));
    }

    private OptionalTable ReadOptionalTable(JsonProperty table, Fields set)
    {
        var json = set.Inner(table.Value);
        json.Required("key");
        var kinds =
            language == LanguageVersion.One
                ? FactorTable.KeyKinds[..((int)KeyKind.DateBand + 1)]
                : FactorTable.KeyKinds;
        var key = (KeyKind?)json.Word("key", kinds) ?? KeyKind.Whole;
        json.RefuseOthers();
        return new OptionalTable(table.Name, key);
    }
}
