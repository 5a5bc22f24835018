using Pensions.Rules.Testing.Pins;
using static Pensions.Rules.Testing.Pins.Samples;

namespace Pensions.Rules.Cli.Tests.Pins;

/// <summary>What is hashed or stored must stay readable for ever, so a change here is a change of format.</summary>
public class StorePins
{
    [Fact]
    public async Task The_bundled_releases_keep_their_ids_and_digests()
    {
        using var scratch = new Scratch();
        string[] fields = ["id", "sha256", "effectiveFrom", "kind", "name"];

        var releases = scratch.Json("release", "list").GetProperty("releases").EnumerateArray();
        var lines = releases.Select(release => string.Join(' ', fields.Select(field => release.GetProperty(field))));

        await Verify(string.Join('\n', lines));
    }

    [Fact]
    public async Task Each_kind_of_entry_keeps_its_body()
    {
        using var terminal = new Terminal("json");
        var scratch = terminal.Scratch;
        var lastBundled = scratch.Ledger().Count;

        RecordCases(terminal);
        ChangeReleases(terminal);
        terminal.Prepare($"suspend {Calculation} --from 2019-01-01 --reason \"Under review\"", by: "manager");
        terminal.Prepare($"resume {Calculation} --reason Reviewed", by: "manager");
        terminal.Prepare($"release approve {Calculation}", by: "approver");
        terminal.Prepare("key create --name payroll --person clerk --role caller auditor");
        terminal.Prepare("key revoke payroll");
        terminal.Prepare("audit erase --reference M-2 --reason \"The member asked\"", by: "eraser");

        // The last two entries of a new store are a bundled release's import, and the approval of them all.
        foreach (var entry in scratch.Ledger().Skip(lastBundled - 2))
        {
            terminal.Snapshot.Entry(entry);
        }

        await Verify(terminal.Snapshot.ToString());
    }

    [Fact]
    public async Task An_evidence_pack_keeps_its_lines()
    {
        using var terminal = new Terminal("json");
        var scratch = terminal.Scratch;
        var bundledEntries = scratch.Ledger().Count;
        scratch.Write("case.json", Case);
        terminal.Prepare($"calc {Calculation} ~/case.json");
        terminal.Prepare($"calc {Calculation} ~/case.json --input reference=M-2");
        terminal.Prepare($"calc {Calculation} ~/case.json --input reference=M-3");
        var erased = scratch.LastRecordId();
        var kept = scratch.Json("audit", "list", "--reference", "M-1").Get("records.0.id");
        terminal.Prepare("audit erase --reference M-3 --reason Asked");

        terminal.Prepare($"audit export {kept} --id {erased} --out ~/pack.jsonl");

        foreach (var line in File.ReadLines(scratch.At("pack.jsonl")))
        {
            var json = JsonElement.Parse(line);
            var isBundledImport =
                json.TryGetProperty("position", out var position) && position.GetInt64() < bundledEntries;
            if (!isBundledImport)
            {
                terminal.Snapshot.JsonLines("line", line);
            }
        }

        await Verify(terminal.Snapshot.ToString());
    }

    private static void RecordCases(Terminal terminal)
    {
        var scratch = terminal.Scratch;
        scratch.Write("case.json", Case);
        scratch.Write("lists.json", CaseWithLists);
        scratch.Write("members.csv", Samples.Members);
        var created = scratch.Ledger()[0].At;

        terminal.Prepare($"calc {Calculation} ~/case.json");
        terminal.Prepare($"audit recalculate {scratch.LastRecordId()} --input lumpSum=5500", by: "auditor");
        terminal.Prepare($"calc {Calculation} --example \"Example J\"");
        terminal.Prepare($"calc {Calculation} ~/case.json --known-at {created} --effective-date 2024-04-01");
        terminal.Prepare($"calc {CalculationWithLists} ~/lists.json");
        scratch.Run("batch", Calculation, scratch.At("members.csv"), "--out", scratch.At("out.csv"), "--as", "clerk");
    }

    private static void ChangeReleases(Terminal terminal)
    {
        var scratch = terminal.Scratch;
        scratch.Write("INVCOMM1.csv", MiskeyedTable);
        scratch.WriteCappedRules("capped");

        // Excel holds more digits than it shows, which is a finding that only the import can make.
        scratch.Workbook("issue.xlsx", book =>
        {
            var table = Workbooks.Cells(CorrectedTable.Replace("79,9.730", "79,9.7304"));
            var sheet = book.AddWorksheet("x-504").Block("NHSPS_S", "0-504", "INVCOMM1", table);
            sheet.Range("B27:B60").Style.NumberFormat.Format = "0.000";
        });

        terminal.Prepare($"release import ~/issue.xlsx --set {Set} --effective-from 2150-04-01", by: "manager");
        terminal.Prepare($"release reject {scratch.LastFactorRelease()} --reason \"Zoë's <mistake>\"", by: "approver");
        terminal.Prepare($"release import ~/INVCOMM1.csv --set {Set} --effective-from 2018-10-29", by: "manager");
        terminal.Prepare("release import ~/capped", by: "manager");
        var factors = scratch.LastFactorRelease();
        var workflow = scratch.LastWorkflowRelease();
        terminal.Prepare($"calc {Calculation} ~/case.json --with-draft {factors}");
        terminal.Prepare($"release approve {factors} {workflow} --accept-warnings Checked", by: "approver");
        terminal.Prepare($"release withdraw {factors} --reason \"Issued in error\"", by: "manager");
        terminal.Prepare($"release approve {factors}", by: "approver");
    }
}
