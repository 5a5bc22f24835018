namespace Pensions.Rules.Server.Tests;

public class RetryTests
{
    private const string Key = "case-1";

    [Fact]
    public async Task Retries_at_the_same_moment_give_one_answer_and_one_record()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");

        var tries = Enumerable
            .Range(0, 30)
            .Select(_ => client.ExpectAsync(200, Client.Calculate, Commutation.Case(), Key));
        var answers = await Task.WhenAll(tries);

        Assert.Single(answers.DistinctBy(answer => answer.Text));
        Assert.Equal(1, service.Scratch.Json("audit", "verify").Number("records"));
    }

    [Fact]
    public async Task A_retry_gives_the_first_answer_though_the_factors_and_its_layout_have_changed()
    {
        const string SameCase = """
            { "lumpSum": 5000.0, "commutationDate": "2019-09-09", "dateOfBirth": "1940-09-08", "reference": "M-1" }
            """;
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        var first = await client.ExpectAsync(200, Client.Calculate, Commutation.Case(), Key);
        service.Scratch.Release(service.Scratch.Reissue(10));

        var again = await client.SendAsync(Client.Calculate, SameCase, Key);

        Assert.Equal(first.Text, again.Text);
    }

    [Theory]
    [InlineData(Client.Calculate, 1)]
    [InlineData(Client.Calculate + "?effectiveDate=2020-01-01", 5000)]
    [InlineData("POST /v1/calculations/" + Members.Calculation, 5000)]
    public async Task The_same_key_with_another_request_is_a_clash(string request, int lumpSum)
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        await client.JsonAsync(Client.Calculate, Commutation.Case(lumpSum: 5000), Key);

        await client.ExpectAsync(409, request, Commutation.Case(lumpSum: lumpSum), Key);
    }

    [Fact]
    public async Task A_key_belongs_to_one_caller()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        using var other = service.As("trust", "caller");
        await client.JsonAsync(Client.Calculate, Commutation.Case(), Key);

        await other.JsonAsync(Client.Calculate, Commutation.Case(), Key);

        Assert.Equal(2, service.Scratch.Json("audit", "verify").Number("records"));
    }
}
