namespace Pensions.Rules.Server.Tests;

/// <summary>Rules that rename an input have been approved, but do not take effect for years.</summary>
public sealed class ComingReleaseTests : IAsyncLifetime
{
    private const string Path = "/v1/calculations/" + Commutation.Calculation;
    private const string OldName = "lumpSum";
    private const string NewName = "cashSum";

    /// <summary>It is always ahead, so that the tests do not expire.</summary>
    private static readonly LocalDate Change = new(DateTime.UtcNow.Year + 4, 4, 1);

    private Running service = null!;
    private Client client = null!;

    public async Task InitializeAsync()
    {
        service = await Running.StartAsync();
        client = service.As("payroll", "caller");
        var rules = service.Scratch.EditedRules(Commutation.Rules, (OldName, NewName));
        service.Scratch.Release(rules, "--effective-from", Display.Iso(Change));
    }

    public async Task DisposeAsync()
    {
        client.Dispose();
        await service.DisposeAsync();
    }

    [Fact]
    public async Task The_description_is_of_today_and_gives_only_the_date_of_the_change()
    {
        var description = await client.ExpectAsync(200, $"GET {Path}");

        Assert.Contains(OldName, description.Json.Each("inputs", "name"));
        Assert.Equal(Display.Iso(Change), description.Json.Text("nextReleaseFrom"));
        description.Text.Lacks(NewName);
    }

    [Fact]
    public async Task The_description_can_be_of_another_date()
    {
        var description = await client.JsonAsync($"GET {Path}?on={Display.Iso(Change)}");

        Assert.Contains(NewName, description.Each("inputs", "name"));
        Assert.Null(description.Field("nextReleaseFrom"));
    }

    [Theory]
    [InlineData(-1, OldName)]
    [InlineData(0, NewName)]
    public async Task The_template_changes_on_the_day(int daysAfter, string column)
    {
        var template = await client.ExpectAsync(
            200,
            $"GET {Path}/template?on={Display.Iso(Change.PlusDays(daysAfter))}"
        );

        template.Text.Has(column);
    }

    [Fact]
    public async Task The_template_is_of_today()
    {
        var template = await client.ExpectAsync(200, $"GET {Path}/template");

        template.Text.Has(OldName);
        template.Text.Lacks(NewName);
    }

    [Fact]
    public async Task The_operation_is_of_today_and_gives_only_the_date_of_the_change()
    {
        var document = await client.ExpectAsync(200, "GET /openapi/v1.json");

        var inputs = document.Json.Get("components.schemas.NhsScotlandInverseCommutationCase.properties");
        Assert.NotNull(inputs.Field(OldName));
        document.Json.Get($"paths.{Path}.post").Text("description")!.Has(Display.Date(Change));
        document.Text.Lacks(NewName);
    }
}
