namespace Pensions.Rules.Server.Tests;

public class HealthTests(SharedService shared) : IClassFixture<SharedService>
{
    [Theory]
    [InlineData("GET /health/live")]
    [InlineData("GET /health/ready")]
    [InlineData("HEAD /health/live")]
    [InlineData("HEAD /health/ready")]
    public async Task A_probe_needs_no_key_and_may_use_either_method(string request)
    {
        using var probe = new Client(shared.Service.Url);

        await probe.ExpectAsync(200, request);
    }
}
