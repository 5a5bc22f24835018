using Pensions.Rules.Testing.Pins;
using static Pensions.Rules.Testing.Pins.Samples;

namespace Pensions.Rules.Cli.Tests.Pins;

public class AuditingPins
{
    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task A_correction_and_an_erasure(string format)
    {
        using var terminal = new Terminal(format);
        var scratch = terminal.Scratch;
        scratch.Write("INVCOMM1.csv", CorrectedTable);
        scratch.Write("case.json", Case);
        scratch.Write("other.jsonl", Commutation.Case("M-2", lumpSum: 12250));
        terminal.Prepare($"batch {Calculation} ~/other.jsonl --out ~/results.csv");
        terminal.Prepare($"calc {Calculation} --example \"Example J\"");
        terminal.Prepare($"calc {Calculation} ~/case.json");
        var record = scratch.LastRecordId();
        terminal.Prepare($"release import ~/INVCOMM1.csv --set {Set} --effective-from 2018-10-29", by: "manager");
        var release = scratch.LastFactorRelease();
        terminal.Prepare($"release approve {release} --accept-warnings Checked", by: "approver");

        terminal.Run($"audit show {record}");
        terminal.Run($"audit affected {release} --out ~/affected.csv");
        terminal.ShowFile("affected.csv");
        terminal.Run($"audit recalculate {record} --input lumpSum=lots", by: "auditor");
        terminal.Run($"audit recalculate {record} --input lumpSum=5500", by: "auditor");
        terminal.Run($"audit affected {release} --recalculate --out ~/affected.xlsx", by: "auditor");
        terminal.ShowFile("affected.xlsx");
        terminal.Run($"audit affected {release}");
        terminal.Run("audit erase --reference M-1 --reason \"The member asked\"", by: "eraser");
        terminal.Run($"audit show {record}");
        terminal.Run($"audit replay {record}");
        terminal.Run($"audit recalculate {record}", by: "auditor");
        terminal.Run("audit list");
        terminal.Run($"audit list --limit 1 --before {record} --actor clerk --outcome calculated --from 2020-01-01");
        terminal.Run("audit list --reference nobody");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task A_record_s_life_and_a_whole_correction(string format)
    {
        using var terminal = new Terminal(format);
        var scratch = terminal.Scratch;
        scratch.Write("INVCOMM1.csv", CorrectedTable);
        scratch.Write("case.json", Case);
        terminal.Prepare($"calc {Calculation} ~/case.json --quote");
        var quote = scratch.LastRecordId();
        terminal.Prepare($"calc {Calculation} ~/case.json --input lumpSum=6000 --replaces {quote}");
        terminal.Prepare($"calc {Calculation} ~/case.json --input reference=M-2 --quote");
        terminal.Prepare($"calc {Calculation} ~/case.json --input reference=M-3");
        var mistake = scratch.LastRecordId();
        terminal.Prepare($"release import ~/INVCOMM1.csv --set {Set} --effective-from 2018-10-29", by: "manager");
        var release = scratch.LastFactorRelease();
        terminal.Prepare($"release approve {release} --accept-warnings Checked", by: "approver");

        terminal.Run($"audit void {mistake} --reason \"Keyed twice\"", by: "caseworker");
        terminal.Run($"audit void {quote} --reason \"Not taken up\"", by: "caseworker");
        terminal.Run("audit correction");
        terminal.Run($"audit correction {release} --out ~/correction.xlsx");
        terminal.ShowFile("correction.xlsx");
        terminal.Prepare($"audit affected {release} --recalculate", by: "caseworker");
        terminal.Run($"audit correction {release}");
        terminal.Run("audit list --reference m-1 --out ~/history.csv");
        terminal.ShowFile("history.csv");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Evidence_and_tampering(string format)
    {
        using var terminal = new Terminal(format);
        var scratch = terminal.Scratch;
        scratch.Write("case.json", Case);
        terminal.Prepare($"calc {Calculation} ~/case.json");
        var record = scratch.LastRecordId();

        terminal.Run("audit checkpoint --out ~/checkpoint.json");
        terminal.ShowFile("checkpoint.json");
        terminal.Run($"audit verify --checkpoint ~/checkpoint.json --receipt {scratch.LastReceipt()}");
        terminal.Run($"audit verify --receipt 99:{new string('0', 64)}");
        terminal.Run($"audit replay {record}");
        terminal.Run("audit replay --all");
        terminal.Run("audit export --reference M-1 --out ~/pack.jsonl");
        terminal.Run("audit verify ~/pack.jsonl");
        terminal.Run("audit replay ~/pack.jsonl");
        terminal.Run("backup --out ~/backup.db");
        terminal.Run("copy --to ~/copy.db");
        terminal.Run("copy --to ~/copy.db");
        scratch.Tamper("UPDATE personal SET content = replace(content, '513.82', '613.82')");
        terminal.Run("audit verify");
        terminal.Run("audit replay --all");
        terminal.Run($"audit show {record}");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }
}
