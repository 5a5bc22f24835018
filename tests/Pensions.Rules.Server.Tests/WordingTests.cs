using Pensions.Rules.Server.Tests.Pins;

namespace Pensions.Rules.Server.Tests;

/// <summary>A refusal says what to do in the API's own fields and routes, and never names a flag.</summary>
public class WordingTests(SharedService shared) : IClassFixture<SharedService>
{
    private const string AnyFlag = "--";

    private static StringContent UnrelatedFile => Client.Text("Colour,Size\nred,1\n", "text/csv");

    private Scratch Scratch => shared.Service.Scratch;

    [Fact]
    public async Task Approving_warnings_with_no_reason_names_the_field()
    {
        var draft = Scratch.Draft(Scratch.Reissue(10));

        var refusal = await shared.Client.SendAsync("POST /v1/releases/approve", new { ids = new[] { draft } });

        refusal.Detail.Has("'acceptWarnings'");
        refusal.Text.Lacks(AnyFlag);
    }

    [Fact]
    public async Task An_unrelated_file_of_cases_names_the_route_of_the_template()
    {
        var refusal = await shared.Client.ExpectAsync(400, Client.StartBatch, UnrelatedFile);

        refusal.Detail.Has("GET /v1/calculations/{scheme}/{name}/template");
        refusal.Text.Lacks(AnyFlag);
    }

    [Fact]
    public async Task An_unrelated_file_for_an_impact_names_the_parameter()
    {
        var draft = Scratch.Draft(Scratch.Reissue(11));
        var id = await shared.Client.StartJobAsync($"POST /v1/releases/{draft}/impact", UnrelatedFile);

        var job = await shared.Client.UntilEndedAsync(id);

        job.Text("error")!.Has("the parameter 'calculation'");
        job.Text("error")!.Lacks(AnyFlag);
    }

    [Fact]
    public async Task A_table_with_no_set_names_the_field()
    {
        var form = Upload.Of("INVCOMM1.csv", Commutation.Table(10)).And("effectiveFrom", "2019-01-01");

        var refusal = await shared.Client.SendAsync("POST /v1/releases", form);

        refusal.Detail.Has("the field 'set'");
        refusal.Text.Lacks(AnyFlag);
    }

    [Fact]
    public async Task A_table_with_no_date_names_the_field()
    {
        var form = Upload.Of("INVCOMM1.csv", Commutation.Table(10)).And("set", Commutation.Set);

        var refusal = await shared.Client.SendAsync("POST /v1/releases", form);

        refusal.Detail.Has("the field 'effectiveFrom'");
        refusal.Text.Lacks(AnyFlag);
    }

    [Theory]
    [InlineData("colours.csv", "Colour,Size\nred,1\n")]
    [InlineData("ages.csv", "Age,Factor\n1,2\n2,3\n")]
    [InlineData("letter.txt", "Dear Sir")]
    [InlineData("settings.json", "{}")]
    public async Task An_unrelated_file_for_a_release_names_no_flag(string name, string text)
    {
        var refusal = await shared.Client.SendAsync(
            "POST /v1/releases",
            Upload.Of(name, text).And("set", Commutation.Set).And("effectiveFrom", "2019-01-01")
        );

        Assert.InRange(refusal.Status, 400, 422);
        refusal.Text.Lacks(AnyFlag);
    }
}
