namespace Pensions.Rules.Cli.Tests.Stores;

public sealed class MissingStoreTests : IDisposable
{
    private const string NoCreation = """{ "Pensions": { "CreateStore": false } }""";

    private readonly Scratch scratch = new();

    public static TheoryData<string> NeedAStore =>
        [
            "audit list",
            "audit show r0000000001-0000000000",
            "audit replay --all",
            "audit recalculate r0000000001-0000000000",
            "audit void r0000000001-0000000000 --reason R",
            "audit affected 000000000000",
            "audit correction 000000000000",
            "audit checkpoint --out {file}",
            "audit verify",
            "audit export --out {file}",
            "audit erase --reference M-1 --reason R",
            "audit changes",
            "backup --out {file}",
            "copy --to {file}",
            "release compare --to {file}",
        ];

    [Theory]
    [MemberData(nameof(NeedAStore))]
    public void A_missing_store_is_refused_and_nothing_is_written(string command)
    {
        scratch.Run(Arguments(command)).Expect(2).Error.Has("There is no store at");

        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Theory]
    [MemberData(nameof(NeedAStore))]
    public void So_is_an_empty_file(string command)
    {
        File.WriteAllBytes(scratch.Store, []);

        scratch.Run(Arguments(command)).Expect(2).Error.Has("There is no store at");
    }

    [Fact]
    public void Creating_one_is_said_on_standard_error() =>
        scratch.Run("list").Expect(0).Error.Has($"There was no store at {scratch.Store}, so a new one was created");

    [Fact]
    public void That_calculation_says_so_and_the_next_does_not()
    {
        Assert.Contains("store-created", scratch.Calculate().Each("notices", "code"));
        Assert.DoesNotContain("store-created", scratch.Calculate().Each("notices", "code"));
    }

    [Theory]
    [InlineData("release list")]
    [InlineData("factor nhs-scotland/commutation inverseAge --on 2019-09-09")]
    public void Any_other_result_says_so_once(string command) =>
        Assert.Single(scratch.Json(Arguments(command)).Each("notices", "code"), "store-created");

    [Fact]
    public void A_batch_says_so_too()
    {
        var cases = Members.WriteCsv(scratch.At("cases.csv"), 1);

        var report = scratch.Json("batch", Members.Calculation, cases, "--out", scratch.At("out.csv"));

        Assert.Equal(["store-created"], report.Each("notices", "code"));
    }

    [Theory]
    [InlineData("false", "Pensions:CreateStore is false")]
    [InlineData("no", "must be true or false")]
    public void The_environment_can_forbid_it(string setting, string message)
    {
        ListWith(setting).Expect(2).Error.Has(message);

        Assert.False(File.Exists(scratch.Store));
    }

    [Fact]
    public void That_does_not_close_a_store_that_exists()
    {
        scratch.Created();

        Assert.Equal(0, ListWith("false").Code);
    }

    [Fact]
    public void The_settings_file_can_forbid_it() =>
        ListBeside(NoCreation).Expect(2).Error.Has("Pensions:CreateStore is false");

    [Theory]
    [InlineData("Pensions__CreateStor")]
    [InlineData("Pensions_CreateStore")]
    [InlineData("PENSIONS_CREATE_STORE")]
    public void A_misspelt_variable_is_named(string name) => ListWith("false", name).Expect(2).Error.Has($"'{name}'");

    [Theory]
    [InlineData("""{ "Pensions": { "CreateStores": false } }""", "Pensions:CreateStores")]
    [InlineData("""{ "Pension": { "CreatStore": false } }""", "Pension:CreatStore")]
    [InlineData("""{ "Pensions": { "Oidc": { "CreateStore": false } } }""", "Pensions:Oidc:CreateStore")]
    [InlineData("""{ "CreateStore": false }""", "CreateStore")]
    public void So_is_a_misspelt_setting_in_the_file(string json, string name) =>
        ListBeside(json).Expect(2).Error.Has($"'{name}'");

    [Fact]
    public void A_misspelt_setting_creates_nothing()
    {
        ListWith("false", "Pensions__CreateStor");

        Assert.False(File.Exists(scratch.Store));
    }

    [Fact]
    public void A_misspelt_setting_does_not_close_a_store_that_exists()
    {
        scratch.Created();

        Assert.Equal(0, ListWith("false", "Pensions__CreateStor").Code);
    }

    [Theory]
    [InlineData("""{ "Pensions": { "CreateStore": true, "BehindProxy": true } }""")]
    [InlineData("""{ "Shop": { "CreateStore": false } }""")]
    [InlineData("{ Another program's")]
    public void Other_settings_are_no_slip(string json) => Assert.Equal(0, ListBeside(json).Code);

    public void Dispose() => scratch.Dispose();

    private string[] Arguments(string command) =>
        Array.ConvertAll(command.Split(' '), word => word == "{file}" ? scratch.At("file.jsonl") : word);

    private Ran ListBeside(string settingsFile)
    {
        scratch.Write("appsettings.json", settingsFile);
        using var child = new Child(
            "dotnet",
            [Repository.Command, "list", "--db", scratch.Store],
            folder: scratch.Folder
        );
        return child.Wait();
    }

    private Ran ListWith(string setting, string name = "Pensions__CreateStore")
    {
        var settings = new Dictionary<string, string> { [name] = setting };
        using var child = new Child("dotnet", [Repository.Command, "list", "--db", scratch.Store], settings);
        return child.Wait();
    }
}
