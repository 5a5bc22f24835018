using Pensions.Rules.Application.Releases;

namespace Pensions.Rules.Tests.Upgrades;

/// <summary>A store's own draft is waiting when an upgrade brings one of the same table and date.</summary>
public sealed class RivalDraftTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string own;

    public RivalDraftTests() => own = scratch.Draft(scratch.Reissue(at79: 10, "2019-01-01"));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task It_is_reviewed_after_the_upgrade_though_it_was_imported_first()
    {
        await BringUpgradeAsync();

        var review = scratch.Json("release", "review", "upgrade", own);

        Assert.DoesNotContain("approve-in-order", review.Each("findings", "code"));
    }

    [Fact]
    public async Task It_cannot_be_named_before_the_upgrade()
    {
        await BringUpgradeAsync();

        var review = scratch.Run("release", "review", own, "upgrade").Output;

        review.Has("the same date as the upgrade's draft", "[approve-in-order]");
    }

    /// <summary>A draft is an upgrade's if the program itself imported it.</summary>
    private async Task BringUpgradeAsync()
    {
        var table = InputFile.Of("INVCOMM1.csv", Encoding.UTF8.GetBytes(Commutation.Table(11)));
        var request = new ImportRequest([table]) { Set = Commutation.Set, EffectiveFrom = new LocalDate(2019, 1, 1) };
        using var pensions = PensionsService.Open(scratch.Store, "upgrader");
        await pensions.Releases.ImportAsync(request, Actor.Program);
    }
}
