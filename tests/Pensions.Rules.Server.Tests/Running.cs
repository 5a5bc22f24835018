using Microsoft.Extensions.DependencyInjection;

namespace Pensions.Rules.Server.Tests;

/// <summary>The real service on Kestrel, in this process, with a store of its own.</summary>
internal sealed class Running : IAsyncDisposable
{
    private readonly PensionsService pensions;
    private readonly PensionsServer server;

    private Running(Scratch scratch, PensionsService pensions, PensionsServer server)
    {
        Scratch = scratch;
        this.pensions = pensions;
        this.server = server;
    }

    public Scratch Scratch { get; }

    public Uri Url => new(server.Urls[0]);

    public static Task<Running> StartAsync(bool postgres = false, params (string Name, string Value)[] settings) =>
        StartOnAsync(Setup.ScratchOn(postgres), settings);

    /// <summary>On a store that the test has made, which is then the service's to remove.</summary>
    public static async Task<Running> StartOnAsync(Scratch scratch, params (string Name, string Value)[] settings)
    {
        var all = new Dictionary<string, string?>
        {
            ["urls"] = "http://127.0.0.1:0",
            ["Logging:LogLevel:Pensions"] = "Error",
        };
        foreach (var (name, value) in settings)
        {
            all[name] = value;
        }

        var pensions = new PensionsService(
            new PensionsOptions
            {
                Store = scratch.Store,
                Threads = 1,
                Warn = _ => { },
            }
        );
        await pensions.CheckStoreAsync();

        // As the command does, whose own result says that the store is new.
        pensions.Stores.TakeCreationNotice();
        return new Running(scratch, pensions, await PensionsServer.StartAsync(pensions, all));
    }

    /// <summary>A program with a new key. The person is the part of the name before any hyphen.</summary>
    public Client As(string name, params string[] roles) => new(Url, Client.Key(Scratch, name, roles));

    /// <summary>A browser that has signed in by a link.</summary>
    public async Task<Client> SignedInAsync(string name, params string[] roles)
    {
        var browser = new Client(Url);
        await browser.ExpectAsync(303, "GET " + Link(name, roles));
        return browser;
    }

    /// <summary>Ends every session and link, and all that is held, as time would.</summary>
    public void ExpireSignIns() => Scratch.Query<long>("UPDATE sign_ins SET expires = 0");

    public string Link(string name, params string[] roles)
    {
        var identity = new Identity(
            Actor.Local(name),
            Array.ConvertAll(roles, role => EnumNames.Parse<Role>(role)!.Value)
        );
        return server.SignInLink(pensions.Access.CreateLinkAsync(identity).GetAwaiter().GetResult());
    }

    /// <summary>One of the server's own services.</summary>
    public T Part<T>()
        where T : notnull => server.Services.GetRequiredService<T>();

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        pensions.Dispose();
        Scratch.Dispose();
    }
}
