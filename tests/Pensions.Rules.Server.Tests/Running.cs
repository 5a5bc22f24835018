namespace Pensions.Rules.Server.Tests;

/// <summary>The real service on Kestrel, in this process, with a store of its own.</summary>
internal sealed class Running : IAsyncDisposable
{
    private readonly Workspace workspace;
    private readonly Service service;

    private Running(Scratch scratch, Workspace workspace, Service service) =>
        (Scratch, this.workspace, this.service) = (scratch, workspace, service);

    public Scratch Scratch { get; }

    public Uri Url => new(service.Urls.First());

    public static async Task<Running> StartAsync(bool postgres = false, params (string Name, string Value)[] settings)
    {
        var scratch = Setup.ScratchOn(postgres);
        var workspace = Workspace.Open(scratch.Store);
        (string Name, string Value)[] all =
        [
            ("urls", "http://127.0.0.1:0"),
            ("Logging:LogLevel:Pensions", "Error"),
            .. settings,
        ];
        return new Running(
            scratch,
            workspace,
            await Service.StartAsync(
                workspace,
                all.Select(setting => KeyValuePair.Create(setting.Name, (string?)setting.Value))
            )
        );
    }

    /// <summary>The person is the part of the name before any hyphen.</summary>
    public Client As(string name, params string[] roles) => new(Url, Client.Key(Scratch, name, roles));

    public string Link(string name, params string[] roles) =>
        $"{Url}sign-in/link?token={new SignIns(workspace).CreateLink(new Identity(Actor.Local(name), roles))}";

    public async ValueTask DisposeAsync()
    {
        await service.DisposeAsync();
        workspace.Dispose();
        Scratch.Dispose();
    }
}
