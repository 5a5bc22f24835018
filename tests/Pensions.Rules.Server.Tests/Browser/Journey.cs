namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Someone's way through the pages of a new service. The markup in what they type must show as text.</summary>
public abstract class Journey : IAsyncLifetime
{
    private protected const string MarkedReference = Visitor.Reference + "<em>1";
    private protected const int Desktop = 1100;
    private protected const int NarrowestPhone = 320;

    public static TheoryData<int> Widths => [Desktop, NarrowestPhone];

    private protected Running Service { get; private set; } = null!;

    private protected Scratch Scratch => Service.Scratch;

    public async Task InitializeAsync() => Service = await Running.StartOnAsync(NewStore());

    public async Task DisposeAsync() => await Service.DisposeAsync();

    private protected virtual Scratch NewStore() => new();

    private protected async Task<Visitor> SignInAsync(int width, string name, params string[] roles)
    {
        var visitor = await Visitor.ArriveAsync(Service, width);
        await visitor.SignInAsync(name, roles);
        return visitor;
    }
}
