using Pensions.Rules.Store;

namespace Pensions.Rules.Cli.Tests.Stores;

public sealed class MistypedAddressTests : IDisposable
{
    private const string OneSlash = "postgres:/u:secret@127.0.0.1:5628/p";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData(OneSlash)]
    [InlineData("postgresql:u:secret@127.0.0.1/p")]
    [InlineData("postgres//u:secret@127.0.0.1/p")]
    [InlineData("postgres//127.0.0.1/p")]
    [InlineData("postgres/u:secret@127.0.0.1/p")]
    [InlineData("potsgres:/127.0.0.1/p")]
    [InlineData(@"postgres:\\u:secret@127.0.0.1\p")]
    [InlineData(" 'POSTGRES:/127.0.0.1/p'")]
    [InlineData("jdbc:postgresql:p")]
    [InlineData("u:secret@127.0.0.1/p")]
    [InlineData("u:sec/ret@127.0.0.1/p")]
    [InlineData("127.0.0.1:5628/p")]
    [InlineData("Host=127.0.0.1;Database=p;Username=u")]
    [InlineData("Server=127.0.0.1; Pwd=secret")]
    [InlineData("dbname=p password = secret")]
    public void It_is_not_taken_for_a_file(string address) =>
        Assert.Throws<PensionsException>(() => Database.At(address));

    [Theory]
    [InlineData("postgres.db")]
    [InlineData("postgres/test.db")]
    [InlineData("/srv/ann@example.org/2026-12-31T11:01:30/p.db")]
    [InlineData("2026-12-31T11:01/p.db")]
    [InlineData(@"C:\Users\ann@example.org\p.db")]
    [InlineData("/srv/env=test/p.db")]
    public void A_path_still_is(string path)
    {
        using var database = Database.At(path);

        Assert.NotNull(database.FilePath);
    }

    [Fact]
    public void A_store_that_has_such_a_name_still_opens()
    {
        var path = scratch.At("a:b@c.db");
        File.Move(scratch.Created().Store, path);

        Assert.Equal(0, scratch.Run("store", "show", "--db", path).Code);
    }

    [Fact]
    public void Nothing_is_created()
    {
        InFolder("list", "--db", OneSlash).Expect(2);

        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Theory]
    [InlineData("list --db")]
    [InlineData("copy --db store.db --to")]
    [InlineData("list --db store.db")]
    public void The_password_is_not_shown(string command)
    {
        scratch.Created();

        InFolder([.. command.Split(' '), OneSlash]).Expect(2).Error.Lacks("secret");
    }

    public void Dispose() => scratch.Dispose();

    private Ran InFolder(params string[] args)
    {
        using var child = new Child("dotnet", [Repository.Command, .. args], folder: scratch.Folder);
        return child.Wait();
    }
}
