using System.Net.Sockets;
using System.Security.Cryptography;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;

namespace Pensions.Rules.Server;

/// <summary>The HTTP API and the web pages, on Kestrel. It also runs its share of the store's jobs.</summary>
public sealed class PensionsServer : IAsyncDisposable
{
    private readonly WebApplication app;

    private PensionsServer(WebApplication app, ServiceOptions options)
    {
        this.app = app;
        Urls = [.. app.Urls];
        HasProvider = options.Oidc.Authority is not null;
    }

    /// <summary>Where it listens. Where port 0 was asked for, this has the port that was given.</summary>
    public IReadOnlyList<string> Urls { get; }

    /// <summary>Whether an OpenID Connect provider is configured, so that people can get in without a key.</summary>
    public bool HasProvider { get; }

    internal IServiceProvider Services => app.Services;

    /// <summary>
    /// Starts listening. A bad setting, or an address that cannot be bound, is a <see cref="PensionsException"/>.
    /// </summary>
    /// <param name="pensions">
    /// The caller disposes it, after the server. Give it one thread, so that jobs leave room for single calculations.
    /// </param>
    /// <param name="settings">Laid over the environment and appsettings.json.</param>
    /// <param name="cancellationToken">Stops it from starting. It has no effect afterwards.</param>
    public static async Task<PensionsServer> StartAsync(
        IPensionsService pensions,
        IEnumerable<KeyValuePair<string, string?>> settings,
        CancellationToken cancellationToken = default
    )
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                Args = ["--hostBuilder:reloadConfigOnChange=false"],
                ApplicationName = typeof(PensionsServer).Assembly.GetName().Name,
            }
        );
        builder.Configuration.AddInMemoryCollection(settings);
        var options = ServiceOptions.Read(builder.Configuration);
        builder.AddPensionsServer(pensions, options);

        var app = builder.Build();
        try
        {
            app.UsePensionsServer(options);
            await ListenAsync(app, cancellationToken);
            return new PensionsServer(app, options);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    /// <summary>The address that signs someone in to the pages.</summary>
    /// <param name="token">From <see cref="IAccessService.CreateLinkAsync"/>.</param>
    public string SignInLink(string token) => $"{Urls[0]}/sign-in/link?token={Uri.EscapeDataString(token)}";

    /// <summary>Returns after Ctrl+C or SIGTERM, once the requests that were accepted have been answered.</summary>
    public Task WaitForShutdownAsync() => app.WaitForShutdownAsync();

    /// <summary>Answers the requests that were accepted, puts its job back in the queue, and stops.</summary>
    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static async Task ListenAsync(WebApplication app, CancellationToken cancellationToken)
    {
        try
        {
            await app.StartAsync(cancellationToken);
        }
        catch (Exception e)
            when (e is IOException or InvalidOperationException or SocketException or CryptographicException)
        {
            var firstLine = e.Message.Split('\n')[0];
            throw new PensionsException(Failure.Fault, $"The service could not start. {firstLine}", e);
        }
    }
}
