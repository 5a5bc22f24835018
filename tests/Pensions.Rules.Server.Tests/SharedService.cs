namespace Pensions.Rules.Server.Tests;

/// <summary>One service for all the tests of a class, for tests that change nothing that another reads.</summary>
public sealed class SharedService : IAsyncLifetime
{
    internal Running Service { get; private set; } = null!;

    /// <summary>It has every role.</summary>
    internal Client Client { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Service = await Running.StartAsync();
        Client = Service.As("all", [.. EnumNames.All<Role>()]);
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await Service.DisposeAsync();
    }
}
