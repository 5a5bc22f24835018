using System.Text.Json.Nodes;

namespace Pensions.Rules.Cli.Tests;

/// <summary>An input that is defined once is a release like any other, with a say in each case that takes it.</summary>
public sealed class SharedInputTests : IDisposable
{
    private const string Calculation = "nhs-scotland/mandatory-lump-sum";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_new_default_affects_the_records_that_took_the_old_one()
    {
        var id = Calculate().Text("id");
        var release = scratch.Release(LenderWhoseFactor(factor => factor["default"] = 0.5m));

        var affected = scratch.Json("audit", "affected", release);

        Assert.Equal(id, Assert.Single(affected.Items("cases")).Text("id"));
    }

    [Fact]
    public void A_record_replays_on_the_inputs_of_its_own_day()
    {
        Calculate();
        scratch.Release(LenderWhoseFactor(factor => factor["default"] = 0.5m));

        Assert.Equal(0, scratch.Json("audit", "replay", "--all").Number("differ"));
    }

    [Fact]
    public void Making_an_input_required_warns_of_each_calculation_that_takes_it()
    {
        const string Borrower = """
            { "name": "test/borrower", "title": "Borrower", "language": 2, "effectiveDate": "on",
              "inputs": { "on": { "type": "date", "label": "Date" }, "rate": "test/lender" }, "outputs": ["rate"] }
            """;
        scratch.Release(Lender("\"default\": 1"));
        scratch.Release(scratch.Write("borrower/2019-01-01/workflow.json", Borrower));

        var output = scratch.Run("release", "import", Lender("\"min\": 0"), "--as", "analyst").Output;

        Assert.Contains("test/borrower may stop working: 'rate' is now required", output, StringComparison.Ordinal);
    }

    private string Lender(string fieldOfRate)
    {
        var lender = $$"""
            { "name": "test/lender", "title": "Lender", "language": 2, "shared": true,
              "inputs": { "rate": { "type": "number", "label": "Rate", {{fieldOfRate}} } } }
            """;
        return scratch.Write("lender/2019-01-01/workflow.json", lender);
    }

    private JsonElement Calculate()
    {
        const string Case = """
            { "retirementDate": "2020-01-01", "reckonablePay": 40000, "serviceTo2008": 10, "pension": 9000 }
            """;
        return scratch.Json("calc", Calculation, scratch.Write("case.json", Case));
    }

    private string LenderWhoseFactor(Action<JsonObject> change)
    {
        var lender = JsonNode.Parse(File.ReadAllText(Repository.At("rules/shared/member/2015-04-01/workflow.json")))!;
        change(lender["inputs"]!["lumpSumFactor"]!.AsObject());
        return scratch.Write("2019-01-01/workflow.json", lender.ToJsonString());
    }
}
