using Pensions.Rules.Server.Tests.Pins;

namespace Pensions.Rules.Server.Tests;

/// <summary>Second-hand figures, over HTTP.</summary>
public sealed class UnconfirmedTests : IAsyncLifetime
{
    private Running service = null!;
    private Client manager = null!;

    public async Task InitializeAsync()
    {
        service = await Running.StartAsync();
        manager = service.As("manager", "manager");
    }

    public async Task DisposeAsync()
    {
        manager.Dispose();
        await service.DisposeAsync();
    }

    [Theory]
    [InlineData("true", true)]
    [InlineData("false", false)]
    public async Task An_import_is_marked_as_its_field_says(string field, bool isMarked)
    {
        using var form = Pins.Upload.OfTable(Commutation.Table(10m)).And("unconfirmed", field);

        var draft = await manager.JsonAsync("POST /v1/releases", form);

        Assert.Equal(isMarked, draft.IsTrue("unconfirmed"));
    }

    [Fact]
    public async Task A_look_up_carries_the_check()
    {
        var factor = await manager.JsonAsync(
            $"GET /v1/factor-sets/{SecondHand.Set}/tables/ERF1?on={SecondHand.InFirstIssue}&row=8&column=7"
        );

        Assert.Contains(SecondHand.Check, factor.NoticeCodes());
    }

    [Fact]
    public async Task A_confirmation_gives_the_issues_that_are_left_to_confirm()
    {
        var release = await manager.JsonAsync("GET /v1/releases/" + service.Scratch.Confirm());

        Assert.Equal([SecondHand.SecondIssue], release.Each("confirmation.stillUnconfirmed", "effectiveFrom"));
    }
}
