using System.Security.Cryptography;
using ClosedXML.Excel;
using Pensions.Rules.Application.Audit;
using Pensions.Rules.Application.Formats;
using Pensions.Rules.Store.Ledger;

namespace Pensions.Rules.Cli.Tests;

public sealed class AuditTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void A_record_is_shown_and_replays_as_it_was_whatever_happens_later()
    {
        var release = scratch.Release(scratch.Reissue(10));
        var given = scratch.Calculate(more: ["--as", "clerk"]);
        Assert.Equal(given.ToString(), scratch.Json("audit", "show", given.Text("id")!).ToString());
        scratch.Json("calc", "nhs-scotland/final-pay-control", "--example", "5");
        scratch.Release(scratch.Reissue(8));
        scratch.Withdraw(release);
        scratch.Json("suspend", Commutation.Calculation, "--from", "2019-01-01", "--reason", "Rate change");

        scratch
            .Run("audit", "show", given.Text("id")!)
            .Output.Has("£500.00", "clerk", "approved by approver", "since been withdrawn");
        var replay = scratch.Json("audit", "replay", "--all");
        Assert.Equal(2, replay.Number("checked"));
        Assert.Equal(0, replay.Get("differing").GetArrayLength());
    }

    [Fact]
    public void A_difference_names_the_first_step_and_both_engines()
    {
        // What an older engine with a fault would have left: a record that is properly sealed and chained, but wrong.
        var id = scratch.Calculate().Text("id")!;
        using (var database = Store.Database.At(scratch.Store))
        {
            var entry = RecordFinder.Require(database, new RecordId(id));
            var content = Encoding.UTF8.GetBytes(
                Encoding
                    .UTF8.GetString(entry.Content!)
                    .Replace("9.731", "9.700", StringComparison.Ordinal)
                    .Replace("513.82", "515.46", StringComparison.Ordinal)
            );
            var row = database.Write(transaction =>
                transaction.Append(
                    (RecordBody.Of(entry) with { Engine = "0.9.0" }).ToSubject(),
                    new PersonalPart("M-1", content, Chain.Sha256(content))
                )
            );
            id = RecordId.Of(row).Value;
        }

        scratch.Run("audit", "verify").Expect(0);
        Assert.Equal(
            [id],
            scratch.Run("audit", "replay", "--all", "--format", "json").Expect(1).Json.Texts("differing")
        );
        scratch
            .Run("audit", "replay", id)
            .Expect(1)
            .Output.Has("First difference: factor.", "0.9.0", EngineVersion.Text);
        Assert.Equal(515.46m, scratch.Json("audit", "show", id).Pension());
        Assert.Equal(["engine"], scratch.Json("audit", "recalculate", id).Texts("causes"));
    }

    [Fact]
    public void Recalculation_says_whether_the_inputs_the_factors_or_the_rules_made_the_difference()
    {
        var ids = new Queue<string>(Enumerable.Range(0, 7).Select(_ => scratch.Calculate().Text("id")!));
        string Causes(params string[] more) =>
            string.Join(' ', scratch.Json(["audit", "recalculate", ids.Dequeue(), .. more]).Texts("causes"));
        Assert.Equal("", Causes());
        Assert.Equal("inputs", Causes("--input", "lumpSum=£6,000"));
        scratch.Release(scratch.Reissue(9));
        Assert.Equal("factors", Causes());
        Assert.Equal("inputs factors", Causes("--input", "lumpSum=6000"));
        scratch.Release(
            scratch.EditedRules(
                Commutation.Rules,
                ("pence(lumpSum / factor)", "factor == 9 ? pounds(lumpSum / factor) : pence(lumpSum / factor)")
            )
        );
        Assert.Equal("factors rules", Causes());

        var id = ids.Dequeue();
        scratch.Run("audit", "recalculate", id).Output.Has("£513.82", "£556.00", "+£42.18");
        Assert.Equal(id, scratch.Json("audit", "list").Get("records.0.recalculates").GetString());
        scratch.Run("audit", "recalculate", ids.Dequeue(), "--input", "lumpSum=").Expect(2).Error.Has("lumpSum");
    }

    [Fact]
    public void Affected_lists_live_cases_only_and_recalculates_them_in_one_go()
    {
        var done = scratch.Calculate("done").Text("id")!;
        scratch.Calculate("=A");
        scratch.Calculate("B", 10_000);
        scratch.Calculate("nil", 0);
        scratch.Calculate("earlier", on: "2019-01-01");
        scratch.Json("calc", Commutation.Calculation, "--example", "J");
        var release = scratch.Release(scratch.Reissue(10, "2019-06-01"));
        scratch.Json("audit", "recalculate", done);
        scratch.Calculate("after");
        string[] Affected(params string[] more) =>
            scratch.Json(["audit", "affected", release, .. more]).Each("records", "reference");

        Assert.Equal(["=A", "B"], Affected("--out", scratch.At("a.csv")));
        Assert.Equal(
            -41.46m,
            scratch.Json("audit", "affected", release, "--out", scratch.At("a.xlsx")).Number("totals.difference")
        );
        File.ReadAllText(scratch.At("a.csv")).Has(",'=A,", "additionalPension,1027.64,1000.00,-27.64");
        using (var book = new XLWorkbook(scratch.At("a.xlsx")))
        {
            var sheet = book.Worksheet(1);
            Assert.Equal("=A", sheet.Cell("B2").GetText());
            Assert.False(sheet.Cell("B2").HasFormula);
            Assert.Equal(-13.82, sheet.Cell("I2").GetDouble());
        }

        Assert.Equal(2, Affected("--recalculate").Length);
        Assert.Empty(Affected());
        scratch.Withdraw(release);
        Assert.Equal(["done", "=A", "B", "after"], Affected());
    }

    [Fact]
    public void A_pack_verifies_and_replays_with_no_store_and_any_change_to_it_is_caught()
    {
        var pack = Pack();
        string[] NoStore(params string[] args) => [.. args, "--db", scratch.At("none.db"), "--format", "json"];
        Assert.Equal(
            3,
            scratch
                .Run(NoStore("audit", "verify", pack, "--checkpoint", scratch.At("checkpoint.json")))
                .Expect(0)
                .Json.Number("records")
        );
        var replay = scratch.Run(NoStore("audit", "replay", pack)).Expect(0).Json;
        Assert.Equal(2, replay.Number("checked"));
        Assert.Equal(1, replay.Number("erased"));
        Assert.False(File.Exists(scratch.At("none.db")));

        var text = File.ReadAllText(pack);
        var lines = File.ReadAllLines(pack);
        text.Lacks("OTHER");
        string[] changed =
        [
            text.Replace("500.00", "600.00", StringComparison.Ordinal),
            text.Replace("10.300", "10.301", StringComparison.Ordinal),
            text.Replace("\"approver\"", "\"another\"", StringComparison.Ordinal),
            string.Join('\n', lines[..^1]),
            string.Join('\n', lines.Where(line => !line.Contains("10.300", StringComparison.Ordinal))),
            text[..^30],
        ];
        foreach (var command in new[] { "verify", "replay" })
        {
            Assert.All(changed, each =>
                scratch.Run(NoStore("audit", command, scratch.Write("changed.jsonl", each))).Expect(1)
            );
        }
    }

    /// <summary>Written from docs/ledger-format.md, with none of the product's code.</summary>
    [Fact]
    public void A_pack_can_be_checked_from_the_documentation_alone()
    {
        static string Sha(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        static string Link(string previous, string digest) =>
            Convert.ToHexStringLower(SHA256.HashData(Convert.FromHexString(previous + digest)));
        var lines = File.ReadLines(Pack()).Select(line => JsonElement.Parse(line)).ToList();
        var hash = new string('0', 64);
        var releases = lines.Select(line => line.Text("release")).OfType<string>().Select(Sha).ToHashSet();
        foreach (var line in lines.Skip(1))
        {
            hash = line.Texts("digests").Aggregate(hash, Link);
            if (line.Field("position") is not { } position)
            {
                continue;
            }

            string[] hashed = ["kind", "at", "actor", "body", "seal"];
            hash = Link(hash, Sha(string.Join('\n', [position.ToString(), .. hashed.Select(name => line.Text(name))])));
            Assert.Equal(line.Text("hash"), hash);
            if (line.Text("content") is { } content)
            {
                Assert.Equal(line.Text("seal"), Sha(content));
            }

            Assert.Subset(
                releases,
                JsonElement
                    .Parse(line.Text("body")!)
                    .Items("releases")
                    .Select(release => release.Text("sha256")!)
                    .ToHashSet()
            );
        }

        Assert.Equal(JsonElement.Parse(File.ReadAllText(scratch.At("checkpoint.json"))).Text("hash"), hash);
    }

    public void Dispose() => scratch.Dispose();

    private string Pack()
    {
        scratch.Release(scratch.Reissue(10));
        string[] ids =
        [
            scratch.Calculate("é").Text("id")!,
            scratch.Json("calc", "nhs-scotland/final-pay-control", "--example", "3").Text("id")!,
            scratch.Calculate("GONE").Text("id")!,
        ];
        scratch.Json("audit", "erase", "--reference", "GONE", "--reason", "Asked");
        scratch.Calculate("OTHER");
        scratch.Json("audit", "checkpoint", "--out", scratch.At("checkpoint.json"));
        scratch.Json(["audit", "export", .. ids, "--out", scratch.At("pack.jsonl")]);
        return scratch.At("pack.jsonl");
    }
}
