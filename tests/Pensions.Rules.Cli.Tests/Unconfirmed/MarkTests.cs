using System.Security.Cryptography;
using static Pensions.Rules.Testing.SecondHand;

namespace Pensions.Rules.Cli.Tests.Unconfirmed;

/// <summary>How a release comes by the mark, and what that does to its digest.</summary>
public sealed class MarkTests : IDisposable
{
    /// <summary>The canonical content of <see cref="Folder"/>, as the first release of the program wrote it.</summary>
    private const string Unmarked =
        """{"kind":"factors","name":"test/factors","effectiveFrom":"2020-01-01","source":"A letter","schemeNames":["""
        + """],"tables":[],"constants":[{"name":"c","value":"2"}],"withdraws":[]}""";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("")]
    [InlineData(""" "unconfirmed": false, """)]
    public void A_release_with_no_mark_keeps_its_digest(string mark) =>
        Assert.Equal(DigestOf(Unmarked), Import(Folder(mark)).Text("sha256"));

    [Fact]
    public void The_mark_enters_the_digest_after_the_source()
    {
        var marked = Unmarked.Replace("\"schemeNames", "\"unconfirmed\":true,\"schemeNames", StringComparison.Ordinal);

        Assert.Equal(DigestOf(marked), Import(Folder(""" "unconfirmed": true, """)).Text("sha256"));
    }

    [Fact]
    public void The_flag_marks_a_folder() => Assert.True(Import(Folder(""), "--unconfirmed").IsTrue("unconfirmed"));

    [Fact]
    public void The_flag_marks_a_loose_table_for_the_cases_that_read_it()
    {
        scratch.Release([.. scratch.Reissue(10m), "--unconfirmed"]);

        Assert.Contains(Check, scratch.Calculate().NoticeCodes());
    }

    [Fact]
    public void Rules_cannot_be_marked() =>
        scratch.Refusal(Repository.At("rules", Commutation.Rules), "--unconfirmed").Has("Only factors can be marked");

    [Fact]
    public void A_mark_that_is_not_true_or_false_is_refused() =>
        scratch.Refusal(Folder(""" "unconfirmed": "from a forum", """)).Has("unconfirmed", "true or false");

    [Fact]
    public void The_import_entry_repeats_the_mark()
    {
        Import(Folder(""), "--unconfirmed");

        LastEntry().Has("\"unconfirmed\":true");
    }

    [Fact]
    public void The_entry_of_any_other_import_does_not_mention_it()
    {
        Import(Folder(""));

        LastEntry().Lacks("unconfirmed");
    }

    [Fact]
    public void An_export_imports_to_the_same_digest_in_another_store()
    {
        var marked = Import(Folder(""), "--unconfirmed");
        scratch.Json("release", "export", marked.Text("id")!, "--out", scratch.At("export"));
        using var other = new Scratch();

        var imported = other.Json("release", "import", scratch.At("export"));

        Assert.Equal(marked.Text("sha256"), imported.Text("sha256"));
    }

    [Fact]
    public void The_same_copy_again_changes_nothing() =>
        Assert.True(Import([.. FromSource(Tables), "--unconfirmed"]).IsTrue("unchanged"));

    [Fact]
    public void The_list_shows_the_mark() => scratch.Run("release", "list").Output.Has("approved, unconfirmed");

    [Fact]
    public void A_rejected_copy_is_not_said_to_await_confirmation()
    {
        var id = scratch.Draft(Folder(""), "--unconfirmed");

        var list = scratch.Run("release", "reject", id, "--reason", "Not wanted").Expect(0);

        list.Output.Has("rejected, second hand");
    }

    public void Dispose() => scratch.Dispose();

    private static string DigestOf(string content) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content)));

    private JsonElement Import(params string[] import) => scratch.Json(["release", "import", .. import]);

    private string LastEntry() => scratch.Query<string>("SELECT body FROM ledger ORDER BY position DESC LIMIT 1");

    private string Folder(string mark)
    {
        scratch.Write(
            "issue/release.json",
            $$"""
            { "set": "test/factors", "effectiveFrom": "2020-01-01", "source": "A letter", {{mark}} "constants": { "c": 2 } }
            """
        );
        return scratch.At("issue");
    }
}
