using System.Security.Cryptography;

namespace Pensions.Rules.Cli.Tests.Stores;

/// <summary>A checkpoint of production, and then a test copy of it that has worked a case.</summary>
public sealed class EvidenceTests : IDisposable
{
    private const string OfTestCopy = "Warning: This is from a test copy";
    private const string OfAnotherStore = "The checkpoint or receipt names another store";

    private readonly Scratch production = new();
    private readonly Scratch copy = new();
    private readonly string productionId;
    private readonly string copyId;
    private readonly string checkpoint;
    private readonly string copyResult;

    public EvidenceTests()
    {
        productionId = production.Json("store", "name", "Production").Text("id")!;
        checkpoint = Checkpoint("checkpoint.json");
        copyId = production.Json("copy", "--to", copy.Store, "--new-identity").Get("store").Text("id")!;
        copyResult = copy.Write("result.json", copy.Calculate().ToString());
    }

    [Fact]
    public void A_checkpoint_s_file_names_its_store() =>
        Assert.Equal(productionId, JsonElement.Parse(File.ReadAllText(checkpoint)).Get("store").Text("id"));

    [Theory]
    [InlineData("verify")]
    [InlineData("replay")]
    public void A_test_copy_s_pack_names_the_copy(string command) =>
        Assert.Equal(copyId, production.Json("audit", command, PackOf(copy)).Get("store").Text("id"));

    [Theory]
    [InlineData("verify")]
    [InlineData("replay")]
    public void A_test_copy_s_pack_has_a_warning(string command) =>
        production.Run("audit", command, PackOf(copy)).Expect(0).Output.Has(OfTestCopy);

    [Theory]
    [InlineData("verify")]
    [InlineData("replay", "--all")]
    public void So_has_the_copy(params string[] command) =>
        copy.Run(["audit", .. command]).Expect(0).Output.Has(OfTestCopy);

    [Fact]
    public void Production_has_none() =>
        production.Run("audit", "verify", "--checkpoint", checkpoint).Expect(0).Output.Lacks("Warning");

    [Fact]
    public void A_checkpoint_that_the_copy_shares_is_said_to_be_another_store_s()
    {
        var verified = production.Run("audit", "verify", PackOf(copy), "--checkpoint", checkpoint);

        verified.Expect(0).Output.Has($"Warning: {OfAnotherStore}, Production");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void The_copy_s_receipt_fails_in_production_as_another_store_s(int laterRecords)
    {
        Calculate(laterRecords);

        var verified = production.Run("audit", "verify", "--checkpoint", copyResult).Expect(1);

        Assert.StartsWith($"{OfAnotherStore}, Test copy ({copyId}).", verified.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Production_s_later_checkpoint_fails_on_the_copy_s_pack_likewise()
    {
        Calculate(1);

        var verified = production.Run("audit", "verify", PackOf(copy), "--checkpoint", Checkpoint("later.json"));

        Assert.StartsWith(OfAnotherStore, verified.Expect(1).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_store_s_own_checkpoint_still_shows_it_cut_short()
    {
        production.Json("backup", "--out", production.At("old.db"));
        Calculate(1);

        var verified = production.Run(
            "audit",
            "verify",
            "--checkpoint",
            Checkpoint("later.json"),
            "--db",
            production.At("old.db")
        );

        verified.Expect(1).Output.Replace('\n', ' ').Has("has been cut short");
    }

    [Fact]
    public void A_pack_with_no_gap_proves_its_store()
    {
        Calculate(1);

        Assert.Equal(productionId, copy.Json("audit", "verify", PackOf(production)).Get("store").Text("id"));
    }

    [Theory]
    [InlineData("verify")]
    [InlineData("replay")]
    public void A_pack_with_a_gap_says_that_it_cannot(string command)
    {
        Calculate(2);

        var checkedPack = copy.Run("audit", command, PackOf(production, "M-2"));

        checkedPack.Expect(0).Output.Has("Store: not proved. The pack's entries name Production");
    }

    [Fact]
    public void A_checkpoint_from_after_the_gap_proves_it()
    {
        Calculate(2);

        var verified = copy.Json(
            "audit",
            "verify",
            PackOf(production, "M-2"),
            "--checkpoint",
            Checkpoint("later.json")
        );

        Assert.Equal(productionId, verified.Get("store").Text("id"));
    }

    [Fact]
    public void A_pack_that_leaves_out_its_copying_does_not_pass_for_production_s()
    {
        var verified = production.Json("audit", "verify", WithoutCopying(PackOf(copy)), "--checkpoint", checkpoint);

        Assert.Null(verified.Field("store"));
    }

    [Fact]
    public void Nor_does_it_once_the_copy_has_production_s_name()
    {
        copy.Json("store", "name", "Production");

        var verified = production.Json("audit", "verify", WithoutCopying(PackOf(copy)));

        Assert.True(verified.Get("store").IsTrue("testCopy"));
    }

    public void Dispose()
    {
        copy.Dispose();
        production.Dispose();
    }

    private static string PackOf(Scratch store, string reference = "M-1")
    {
        store.Json("audit", "export", "--reference", reference, "--out", store.At("pack.jsonl"));
        return store.At("pack.jsonl");
    }

    /// <summary>Puts the entry's digest in its place, as docs/ledger-format.md allows.</summary>
    private static string WithoutCopying(string pack)
    {
        var lines = File.ReadAllLines(pack);
        var index = Array.FindIndex(lines, line => line.Contains("copiedFrom", StringComparison.Ordinal));
        var entry = JsonElement.Parse(lines[index]);
        string[] names = ["position", "kind", "at", "actor", "body"];
        var fields = string.Concat(names.Select(name => $"{entry.Get(name)}\n"));
        var digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(fields)));
        lines[index] = $$"""{"digests":["{{digest}}"]}""";
        File.WriteAllLines(pack, lines);
        return pack;
    }

    private void Calculate(int records)
    {
        for (var member = 1; member <= records; member++)
        {
            production.Calculate($"M-{member.Digits()}");
        }
    }

    private string Checkpoint(string name)
    {
        production.Json("audit", "checkpoint", "--out", production.At(name));
        return production.At(name);
    }
}
