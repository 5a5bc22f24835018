using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Pensions.Rules.Application;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds Pensions.Rules to a container.</summary>
public static class PensionsServiceCollectionExtensions
{
    /// <summary>
    /// Adds <see cref="IPensionsService"/> and each feature's own service, as singletons. The store is opened on first
    /// use, and closed with the container. A service that is already there, such as a test's fake, is kept.
    /// </summary>
    public static IServiceCollection AddPensions(
        this IServiceCollection services,
        Action<PensionsOptions>? configure = null
    )
    {
        var options = new PensionsOptions();
        configure?.Invoke(options);

        services.TryAddSingleton<IPensionsService>(provider => Create(options, provider));
        AddFeature(services, pensions => pensions.Calculations);
        AddFeature(services, pensions => pensions.Batches);
        AddFeature(services, pensions => pensions.Factors);
        AddFeature(services, pensions => pensions.Releases);
        AddFeature(services, pensions => pensions.Audit);
        AddFeature(services, pensions => pensions.Jobs);
        AddFeature(services, pensions => pensions.Access);
        AddFeature(services, pensions => pensions.Stores);
        return services;
    }

    private static PensionsService Create(PensionsOptions options, IServiceProvider provider)
    {
        if (options.CreateStore is null && provider.GetService<IConfiguration>() is { } configuration)
        {
            options.CreateStore = PensionsOptions.ReadCreateStore(configuration[PensionsOptions.CreateStoreSetting]);
            options.SettingNames ??= () => configuration.AsEnumerable().Select(setting => setting.Key);
        }

        return new PensionsService(options);
    }

    private static void AddFeature<T>(IServiceCollection services, Func<IPensionsService, T> select)
        where T : class =>
        services.TryAddSingleton(provider => select(provider.GetRequiredService<IPensionsService>()));
}
