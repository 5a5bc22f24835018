namespace Pensions.Rules.Cli.Tests.Stores;

public sealed class IdentityTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string id;

    public IdentityTests()
    {
        id = scratch.Json("store", "show").Text("id")!;
        scratch.Json("store", "name", "Production");
    }

    [Fact]
    public void Another_store_has_another_id() => Assert.NotEqual(id, IdOf(scratch.At("other.db")));

    [Fact]
    public void Naming_it_keeps_its_id() => Assert.Equal(id, IdOf(scratch.Store));

    [Fact]
    public void A_result_has_both()
    {
        var store = scratch.Calculate().Get("store");

        Assert.Equal(id, store.Text("id"));
        Assert.Equal("Production", store.Text("name"));
    }

    [Fact]
    public void A_sheet_names_it_before_any_figure()
    {
        var sheet = scratch.Run("calc", Commutation.Calculation, "--example", "J").Output;

        Assert.Equal("Store: Production", sheet.Split('\n')[1]);
    }

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.jsonl")]
    public void Every_row_of_a_batch_has_it(string name)
    {
        var cases = Members.WriteCsv(scratch.At("cases.csv"), 2);

        scratch.Json("batch", Members.Calculation, cases, "--out", scratch.At(name));

        Assert.All(File.ReadAllLines(scratch.At(name))[^2..], row => row.Has(id, "Production"));
    }

    [Fact]
    public void A_name_stays_text_in_a_spreadsheet()
    {
        scratch.Json("store", "name", "=1+1");
        scratch.Calculate();

        scratch.Json("audit", "list", "--out", scratch.At("list.csv"));

        File.ReadAllText(scratch.At("list.csv")).Lacks(",=1+1");
    }

    [Theory]
    [InlineData(" ", "is missing")]
    [InlineData("Two\nlines", "line break")]
    public void A_name_must_be_one_line(string name, string message) =>
        scratch.Run("store", "name", name).Expect(2).Error.Has(message);

    [Fact]
    public void A_backup_is_the_same_store()
    {
        scratch.Json("backup", "--out", scratch.At("backup.db"));

        Assert.Equal(id, IdOf(scratch.At("backup.db")));
    }

    [Fact]
    public void A_test_copy_has_an_id_of_its_own() => Assert.NotEqual(id, IdOf(TestCopy()));

    [Fact]
    public void A_record_read_from_a_test_copy_names_the_copy()
    {
        var record = scratch.Calculate().Text("id")!;

        var shown = scratch.Json("audit", "show", record, "--db", TestCopy());

        Assert.Equal("Test copy", shown.Get("store.name").GetString());
    }

    [Fact]
    public void A_test_copy_says_what_it_is_a_copy_of_whatever_it_is_called()
    {
        var copy = TestCopy();

        Assert.Equal(id, scratch.Json("store", "name", "Training", "--db", copy).Text("copiedFrom"));
    }

    [Fact]
    public void A_test_copy_s_pack_verifies_and_replays()
    {
        var copy = TestCopy();
        scratch.Calculate(more: ["--db", copy]);
        scratch.Json("audit", "export", "--out", scratch.At("pack.jsonl"), "--db", copy);

        Assert.Equal(1, scratch.Json("audit", "replay", scratch.At("pack.jsonl")).Number("checked"));
    }

    public void Dispose() => scratch.Dispose();

    private string IdOf(string store) => scratch.Json("store", "show", "--db", store).Text("id")!;

    private string TestCopy() => scratch.Json("copy", "--to", scratch.At("test.db"), "--new-identity").Text("to")!;
}
