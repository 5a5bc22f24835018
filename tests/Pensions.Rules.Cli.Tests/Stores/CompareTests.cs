namespace Pensions.Rules.Cli.Tests.Stores;

public sealed class CompareTests : IDisposable
{
    private const string From = "2040-04-01";

    private readonly Scratch here = new Scratch().Created();
    private readonly Scratch there = new Scratch().Created();

    [Fact]
    public void Two_new_stores_are_the_same() => Assert.Empty(Compare().Each("differences", "name"));

    [Fact]
    public void A_release_that_is_only_here_is_listed()
    {
        var id = here.Release(here.Reissue(10, From));

        var difference = Assert.Single(Compare().Get("differences").EnumerateArray());

        Assert.Equal(Commutation.Set, difference.Text("name"));
        Assert.Equal(From, difference.Text("effectiveFrom"));
        Assert.Equal(id, difference.Text("here"));
        Assert.Equal(JsonValueKind.Null, difference.GetProperty("there").ValueKind);
    }

    [Fact]
    public void So_is_one_that_is_only_there()
    {
        var id = there.Release(there.Reissue(10, From));

        Assert.Equal([id], Compare().Each("differences", "there"));
    }

    [Fact]
    public void A_draft_is_not_in_force()
    {
        here.Draft(here.Reissue(10, From));

        Assert.Empty(Compare().Each("differences", "name"));
    }

    [Fact]
    public void The_same_releases_approved_in_another_order_differ()
    {
        var first = here.Release(Age(76));
        var second = here.Release(Age(77));
        there.Release(Age(77));
        there.Release(Age(76));

        var compared = Compare();

        Assert.Equal([second], compared.Each("differences", "here"));
        Assert.Equal([first], compared.Each("differences", "there"));
    }

    [Fact]
    public void The_same_content_under_another_id_is_the_same()
    {
        here.Withdraw(here.Release(Age(76)));
        here.Release(Age(76));
        there.Release(Age(76));

        Assert.Empty(Compare().Each("differences", "name"));
    }

    [Fact]
    public void The_same_figures_from_another_source_are_marked()
    {
        here.Release([.. Age(76), "--source", "A letter"]);
        there.Release([.. Age(76), "--source", "An email"]);

        Assert.True(Compare().Get("differences.0.sameFigures").GetBoolean());
    }

    [Fact]
    public void A_suspension_is_a_difference()
    {
        there.Json("suspend", Commutation.Calculation, "--from", From, "--reason", "Under review");

        Assert.Equal(["suspended"], Compare().Each("differences", "there"));
    }

    [Fact]
    public void The_other_store_must_exist()
    {
        here.Run("release", "compare", "--to", there.At("typo.db")).Expect(2).Error.Has("There is no store at");

        Assert.False(File.Exists(there.At("typo.db")));
    }

    [Fact]
    public void A_store_of_an_earlier_version_is_not_migrated_by_being_compared()
    {
        using var old = new Scratch().WithFormatOne();

        here.Json("release", "compare", "--to", old.Store);

        Assert.Equal(1, old.Query<long>("SELECT count(*) FROM __EFMigrationsHistory"));
    }

    public void Dispose()
    {
        here.Dispose();
        there.Dispose();
    }

    private static string[] Age(int age) =>
        ["--set", Commutation.Set, "--effective-from", From, "--constant", $"inverseAge={age.Digits()}"];

    private JsonElement Compare() => here.Json("release", "compare", "--to", there.Store);
}
