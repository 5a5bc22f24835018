namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>A new service, and someone with every role who is signed in to it.</summary>
public abstract class PageTest : IAsyncLifetime
{
    private protected const string FormPath = "/calculate/" + Commutation.Calculation;

    private Client browser = null!;

    private protected Running Service { get; private set; } = null!;

    private protected Scratch Scratch => Service.Scratch;

    public async Task InitializeAsync()
    {
        Service = await Running.StartAsync();
        browser = await Service.SignedInAsync("visitor", [.. EnumNames.All<Role>()]);
        Arrange();
    }

    public async Task DisposeAsync()
    {
        browser.Dispose();
        await Service.DisposeAsync();
    }

    /// <summary>The dates of a commutation by a member aged 79, for whom £5,000 gives £513.82.</summary>
    private protected static (string Name, string Value)[] Aged79On(LocalDate date) =>
        [.. DateBoxes("dateOfBirth", date.PlusYears(-79).PlusDays(-1)), .. DateBoxes("commutationDate", date)];

    private protected static (string Name, string Value)[] DateBoxes(string name, LocalDate date) =>
        [
            ($"{name}.day", Display.Digits(date.Day)),
            ($"{name}.month", Display.Digits(date.Month)),
            ($"{name}.year", Display.Digits(date.Year)),
        ];

    /// <summary>Puts into the store what every test of the class needs.</summary>
    private protected virtual void Arrange() { }

    private protected Task<ShownPage> GetAsync(string path) => ShownPage.GetAsync(browser, path);

    /// <summary>The address of the record that a calculation sheet shows.</summary>
    private protected static string PathOf(ShownPage sheet) =>
        sheet.Answer.Message.RequestMessage!.RequestUri!.AbsolutePath;
}
