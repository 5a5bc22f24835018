using System.Reflection;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Pensions.Rules.Server.Hosting;

namespace Pensions.Rules.Server;

/// <summary>The HTTP service and its pages, on Kestrel.</summary>
internal sealed class Service(WebApplication app, ServiceOptions options) : IAsyncDisposable
{
    public IEnumerable<string> Urls => app.Urls;

    public bool HasProvider => options.Oidc.Authority is not null;

    /// <param name="settings">Laid over the environment and appsettings.json.</param>
    public static async Task<Service> StartAsync(
        Workspace workspace,
        IEnumerable<KeyValuePair<string, string?>> settings
    )
    {
        // Queries block their threads, and a pool that grew slowly would hold single calculations up behind them.
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, Admission.Working + (2 * Environment.ProcessorCount)), ports);

        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                Args = ["--hostBuilder:reloadConfigOnChange=false"],
                ApplicationName = typeof(Service).Assembly.GetName().Name,
            }
        );
        builder.Configuration.AddInMemoryCollection(settings);
        var options = ServiceOptions.Read(builder.Configuration);
        Listening.Configure(builder, options);
        Telemetry.Configure(builder);
        OpenIdConnect.Configure(builder.Services, options);
        AddServices(builder, workspace, options);

        var app = builder.Build();
        if (options.BehindProxy)
            app.UseForwardedHeaders();
        var gate = app.Services.GetRequiredService<Gate>();
        app.Use(gate.GuardAsync);
        if (options.Oidc.ClientId is not null)
            app.UseAuthentication();
        foreach (var route in Route.All)
            app.MapMethods(route.Path, [route.Method], http => gate.ServeAsync(http, route));
        try
        {
            await app.StartAsync().ConfigureAwait(false);
            return new Service(app, options);
        }
        catch (Exception e)
            when (e
                    is IOException
                        or InvalidOperationException
                        or System.Net.Sockets.SocketException
                        or System.Security.Cryptography.CryptographicException
            )
        {
            await app.DisposeAsync().ConfigureAwait(false);
            throw PensionsException.Fault($"The service could not start. {e.Message.Split('\n')[0]}", e);
        }
    }

    /// <summary>Returns after Ctrl+C or SIGTERM, once the requests that were accepted have been answered.</summary>
    public Task WaitForShutdownAsync() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync().ConfigureAwait(false);
        await app.DisposeAsync().ConfigureAwait(false);
    }

    private static void AddServices(WebApplicationBuilder builder, Workspace workspace, ServiceOptions options)
    {
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder
            .Services.AddSingleton(workspace)
            .AddSingleton(options)
            .AddSingleton<Admission>()
            .AddSingleton<Gate>()
            .AddHostedService<JobService>()
            .AddSingleton(new Application.Calculating.Calculator(workspace))
            .Configure<FormOptions>(form =>
                (form.MultipartBodyLengthLimit, form.ValueCountLimit) = (Limits.UploadBytes, 8192)
            )
            .Configure<KeyManagementOptions>(keys => keys.XmlRepository = new SharedKeyRing(workspace.Database))
            .Configure<ForwardedHeadersOptions>(forwarded =>
            {
                forwarded.ForwardedHeaders = ForwardedHeaders.XForwardedProto;
                forwarded.KnownIPNetworks.Clear();
                forwarded.KnownProxies.Clear();
            })
            .AddAntiforgery(tokens =>
                (
                    tokens.Cookie.Name,
                    tokens.FormFieldName,
                    tokens.Cookie.SecurePolicy,
                    tokens.SuppressXFrameOptionsHeader
                ) = ("pensions-form", "_token", CookieSecurePolicy.SameAsRequest, true)
            )
            .AddDataProtection()
            .SetApplicationName("Pensions.Rules");
        builder
            .Services.AddMvcCore()
            .AddRazorViewEngine()
            .ConfigureApplicationPartManager(parts =>
            {
                parts.ApplicationParts.Clear();
                parts.ApplicationParts.Add(new CompiledRazorAssemblyPart(Assembly.GetExecutingAssembly()));
            });
    }
}
