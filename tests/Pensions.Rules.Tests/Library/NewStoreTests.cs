using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Pensions.Rules.Tests.Library;

public sealed class NewStoreTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public async Task Only_the_first_result_says_that_the_store_was_created()
    {
        using var pensions = PensionsService.Open(scratch.Store);

        var first = await pensions.CalculateAsync(Commutation.Calculation, Commutation.Case());
        var second = await pensions.CalculateAsync(Commutation.Calculation, Commutation.Case());

        Assert.Contains(first.Notices, notice => notice.Code == NoticeCodes.StoreCreated);
        Assert.DoesNotContain(second.Notices, notice => notice.Code == NoticeCodes.StoreCreated);
    }

    [Fact]
    public async Task The_program_is_told_where()
    {
        List<string> warnings = [];
        using var pensions = new PensionsService(new PensionsOptions { Store = scratch.Store, Warn = warnings.Add });

        await pensions.CheckStoreAsync();

        Assert.Single(warnings).Has(scratch.Store);
    }

    [Theory]
    [InlineData("Pensions:CreateStore")]
    [InlineData("Pensions:CreateStores")]
    public async Task A_container_s_configuration_can_forbid_it_even_with_a_slip(string name)
    {
        var settings = new Dictionary<string, string?> { [name] = "false" };
        await using var provider = new ServiceCollection()
            .AddSingleton<IConfiguration>(new ConfigurationBuilder().AddInMemoryCollection(settings).Build())
            .AddPensions(options => options.Store = scratch.At("new/store.db"))
            .BuildServiceProvider();
        var pensions = provider.GetRequiredService<IPensionsService>();

        await Assert.ThrowsAsync<PensionsException>(() => pensions.CheckStoreAsync());

        Assert.False(Directory.Exists(scratch.At("new")));
    }

    public void Dispose() => scratch.Dispose();
}
