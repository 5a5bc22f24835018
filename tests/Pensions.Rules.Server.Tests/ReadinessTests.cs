namespace Pensions.Rules.Server.Tests;

/// <summary>What the list's route says is ready.</summary>
public sealed class ReadinessTests : IAsyncLifetime
{
    private Running service = null!;
    private Client client = null!;

    public async Task InitializeAsync()
    {
        service = await Running.StartAsync();
        client = service.As("payroll", "caller");
    }

    public async Task DisposeAsync()
    {
        client.Dispose();
        await service.DisposeAsync();
    }

    [Theory]
    [InlineData("2018-10-28", "readiness.state", "missing")]
    [InlineData("2018-10-28", "readiness.obstacles.0.kind", "no-rules")]
    [InlineData("2023-03-29", "readiness.state", "current")]
    [InlineData("2023-03-30", "readiness.state", "past-review")]
    [InlineData("2023-03-30", "readiness.needs.0.tables.0", "INVCOMM1")]
    [InlineData("2023-03-30", "country", "Scotland")]
    public async Task The_list_is_of_the_date_asked_for(string on, string path, string value)
    {
        var list = await client.JsonAsync("GET /v1/calculations?on=" + on);

        var calculation = list.Items("calculations").Single(each => each.Text("name") == Commutation.Calculation);

        Assert.Equal(value, calculation.Get(path).GetString());
    }
}
