namespace Pensions.Rules.Tests.Records;

/// <summary>The first release's store has one recalculation, of the member A.</summary>
public sealed class OldStoreTests : IDisposable
{
    private readonly Scratch scratch = new Scratch().WithFormatOne();

    [Fact]
    public void It_gains_statuses_with_no_record_rewritten()
    {
        var history = scratch.Json("audit", "list", "--reference", "a");

        Assert.Equal(["live", "superseded"], history.Each("records", "status"));
        var verified = scratch.Json("audit", "verify", "--checkpoint", scratch.At("checkpoint.json"));
        var checkpoint = JsonElement.Parse(File.ReadAllText(scratch.At("checkpoint.json")));
        Assert.Equal(checkpoint.Text("hash"), verified.Get("head.hash").GetString());
    }

    [Fact]
    public void A_read_only_one_is_read_as_it_stands()
    {
        var before = File.ReadAllBytes(scratch.Store);
        new FileInfo(scratch.Store).IsReadOnly = true;

        var history = scratch.Json("audit", "list", "--reference", "a", "--actor", "AUDITOR");
        var old = scratch.Json("audit", "show", history.Get("records.0.recalculates").GetString()!);
        scratch.Json("audit", "verify");
        scratch.Json("audit", "correction");
        scratch.Json("backup", "--out", scratch.At("copy.db"));

        Assert.Equal("superseded", old.Text("status"));
        Assert.Equal(before, File.ReadAllBytes(scratch.Store));
    }

    public void Dispose() => scratch.Dispose();
}
