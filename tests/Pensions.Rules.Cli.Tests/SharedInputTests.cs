namespace Pensions.Rules.Cli.Tests;

/// <summary>An input that is defined once is a release like any other, with a say in each case that takes it.</summary>
public sealed class SharedInputTests : IDisposable
{
    private const string Borrower = """
        { "name": "test/borrower", "title": "Borrower", "language": 2, "effectiveDate": "on",
          "inputs": { "on": { "type": "date", "label": "Date" }, "rate": "test/lender" }, "outputs": ["rate"] }
        """;

    private readonly Scratch scratch = new();

    public SharedInputTests()
    {
        scratch.Release(LenderWhoseRateHas("\"default\": 1"));
        scratch.Release(scratch.Write("borrower/2019-01-01/workflow.json", Borrower));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_new_default_affects_the_records_that_took_the_old_one()
    {
        var id = Calculate().Text("id");
        var release = scratch.Release(LenderWhoseRateHas("\"default\": 2"));

        var affected = scratch.Json("audit", "affected", release);

        Assert.Equal(id, Assert.Single(affected.Items("records")).Text("id"));
    }

    [Fact]
    public void A_record_replays_on_the_inputs_of_its_own_day()
    {
        Calculate();
        scratch.Release(LenderWhoseRateHas("\"default\": 2"));

        var replay = scratch.Json("audit", "replay", "--all");

        Assert.Equal(1, replay.Number("checked"));
        Assert.Equal(0, replay.Number("differ"));
    }

    [Fact]
    public void Making_an_input_required_warns_of_each_calculation_that_takes_it()
    {
        var output = scratch.Run("release", "import", LenderWhoseRateHas("\"min\": 0"), "--as", "analyst").Output;

        Assert.Contains("test/borrower may stop working: 'rate' is now required", output, StringComparison.Ordinal);
    }

    private JsonElement Calculate() => scratch.Json("calc", "test/borrower", "--input", "on=2020-01-01");

    private string LenderWhoseRateHas(string field)
    {
        var lender = $$"""
            { "name": "test/lender", "title": "Lender", "language": 2, "shared": true,
              "inputs": { "rate": { "type": "number", "label": "Rate", {{field}} } } }
            """;
        return scratch.Write("lender/2019-01-01/workflow.json", lender);
    }
}
