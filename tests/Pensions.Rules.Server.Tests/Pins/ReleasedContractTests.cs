using System.Text.Json.Nodes;

namespace Pensions.Rules.Server.Tests.Pins;

/// <summary>
/// Clients have been generated from openapi-1.0.json, the document as it was released. That file never changes, and
/// the served document may only add to it.
/// </summary>
public class ReleasedContractTests
{
    private static readonly string Released = File.ReadAllText(
        Repository.At("tests/Pensions.Rules.Server.Tests/Pins/openapi-1.0.json")
    );

    [Fact]
    public async Task Nothing_is_taken_from_the_released_document()
    {
        var served = await ServedAsync();

        var lost = Read(Released).Offers.Except(served.Offers).ToList();

        Assert.True(lost.Count == 0, "The served document does not say that:\n" + string.Join('\n', lost));
    }

    [Fact]
    public async Task No_part_of_a_request_has_become_required()
    {
        var served = await ServedAsync();

        Assert.Empty(served.RequiredSince(Read(Released)));
    }

    [Fact]
    public void A_field_that_is_taken_away_is_noticed()
    {
        var edited = JsonNode.Parse(Released)!;
        edited["components"]!["schemas"]!["JobReport"]!["properties"]!.AsObject().Remove("hasFile");

        var lost = Read(Released).Offers.Except(Read(edited.ToJsonString()).Offers);

        Assert.Contains("schema JobReport > hasFile", lost);
    }

    [Fact]
    public void A_field_that_becomes_required_is_noticed()
    {
        var edited = JsonNode.Parse(Released)!;
        edited["components"]!["schemas"]!["ApprovalRequest"]!["required"]!.AsArray().Add("acceptWarnings");

        var required = Read(edited.ToJsonString()).RequiredSince(Read(Released));

        Assert.Equal(["schema ApprovalRequest > acceptWarnings"], required);
    }

    private static Promises Read(string document) => new(JsonElement.Parse(document));

    private static async Task<Promises> ServedAsync()
    {
        await using var service = await Running.StartAsync();
        using var client = new Client(service.Url);
        return new Promises(await client.JsonAsync("GET /openapi/v1.json"));
    }
}
