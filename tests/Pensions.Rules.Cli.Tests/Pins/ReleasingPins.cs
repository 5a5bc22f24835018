using Pensions.Rules.Testing.Pins;
using static Pensions.Rules.Testing.Pins.Samples;

namespace Pensions.Rules.Cli.Tests.Pins;

public class ReleasingPins
{
    private const string Backdated = $"--set {Set} --effective-from 2018-10-29";

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Files_that_are_checked_or_refused(string format)
    {
        using var terminal = new Terminal(format);
        var scratch = terminal.Scratch;
        scratch.WriteWorkbook();
        scratch.WriteCappedRules("capped");
        scratch.Write("unreadable/INVCOMM1.csv", UnreadableTable);
        scratch.Write("miskeyed/INVCOMM1.csv", MiskeyedTable);
        scratch.Write("mistaken/2018-10-29/workflow.json", MistakenWorkflow);
        scratch.Write("untested/2018-10-29/workflow.json", MistakenWorkflow.Replace("amuont", "amount"));

        terminal.Run("release inspect ~/issue.xlsx");
        terminal.Run("release inspect ~/miskeyed/INVCOMM1.csv");
        terminal.Run("rules check ~/capped");
        terminal.Run("rules check ~/untested");
        terminal.Run("rules check ~/mistaken");
        terminal.Run("release import ~/mistaken", by: "manager");
        terminal.Run($"release import ~/unreadable/INVCOMM1.csv {Backdated}", by: "manager");
        terminal.Run($"release import ~/miskeyed/INVCOMM1.csv {Backdated}", by: "manager");
        var draft = scratch.LastFactorRelease();
        terminal.Run($"release approve {draft}", by: "approver");
        terminal.Run($"release reject {draft} --reason \"Keying error at 82\"", by: "approver");
        terminal.Run($"release show {draft}");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Stores_and_their_changes(string format)
    {
        using var terminal = new Terminal(format);
        var start = terminal.Scratch.Ledger()[^1].Position;

        terminal.Run("store name Production", by: "manager");
        terminal.Run("store show");
        terminal.Prepare("copy --to ~/test.db --new-identity");
        terminal.Prepare(
            $"release import --set {Set} --effective-from 2040-04-01 --constant inverseAge=76",
            by: "manager"
        );
        var draft = terminal.Scratch.LastFactorRelease();
        terminal.Run($"release approve {draft} --seen {start}", by: "approver");
        terminal.Run($"release approve {draft} --seen {start + 2}", by: "approver");
        terminal.Run("release compare --to ~/test.db");
        terminal.Run($"audit changes --after {start}");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Factors_from_draft_to_withdrawal(string format)
    {
        using var terminal = new Terminal(format);
        var scratch = terminal.Scratch;
        var bundled = scratch.LastFactorRelease();
        scratch.Write("INVCOMM1.csv", CorrectedTable);
        scratch.Write("members.csv", Samples.Members);
        scratch.Write("case.json", Case);
        terminal.Prepare($"calc {Calculation} ~/case.json");
        terminal.Prepare($"calc {Calculation} ~/case.json --input dateOfBirth=1919-09-08 --input reference=M-100");

        terminal.Run($"release import ~/INVCOMM1.csv {Backdated}", by: "manager");
        var draft = scratch.LastFactorRelease();
        terminal.Run($"release import ~/INVCOMM1.csv {Backdated}", by: "manager");
        terminal.Run("release list --status draft");
        terminal.Run($"release show {draft}");
        terminal.Run($"release diff {draft}");
        terminal.Run($"release impact {draft}");
        terminal.Run($"release impact {draft} --cases ~/members.csv");
        terminal.Run($"release review {draft}");
        terminal.Run($"calc {Calculation} ~/case.json --with-draft {draft}");
        terminal.Run($"release approve {draft}", by: "manager");
        terminal.Run($"release approve {draft} --accept-warnings \"GAD's correction\"", by: "approver");
        terminal.Run($"release export {draft} --out ~/exported");
        terminal.ShowFile("exported/release.json");
        terminal.Run($"release export {bundled} --out ~/exported");
        terminal.Run($"release withdraw {draft} --reason \"Issued in error\"", by: "manager");
        terminal.Run($"release approve {draft}", by: "approver");
        terminal.Run($"release show {draft}");
        terminal.Run($"release list --name {Set}");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Workflows_and_constants(string format)
    {
        using var terminal = new Terminal(format);
        var scratch = terminal.Scratch;
        var bundled = scratch.LastWorkflowRelease();
        scratch.WriteCappedRules("both/rules");
        scratch.Write("both/factors/INVCOMM1.csv", CorrectedTable);
        scratch.Write(
            "both/factors/release.json",
            $$"""{ "set": "{{Set}}", "effectiveFrom": "2150-04-01", "tables": { "INVCOMM1": { "key": "whole" } } }"""
        );

        terminal.Run("release import ~/both", by: "manager");
        var workflow = scratch.LastWorkflowRelease();
        var factors = scratch.LastFactorRelease();
        terminal.Run($"release diff {workflow}");
        terminal.Run($"release diff {workflow} {bundled}");
        terminal.Run($"release impact {workflow} --with-draft {factors}");
        terminal.Run($"release approve {workflow} {factors} --accept-warnings Checked", by: "approver");
        terminal.Run($"release export {workflow} --out ~/exported");
        terminal.Run(
            $"release import --set {Set} --effective-from 2160-04-01 --constant inverseAge=76 --withdraw TRIV1 "
                + "--source \"A letter\" --review-after 2170-04-01",
            by: "manager"
        );
        terminal.Run($"release diff {scratch.LastFactorRelease()}");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Suspension_and_resumption(string format)
    {
        using var terminal = new Terminal(format);
        terminal.Scratch.Write("case.json", Case);

        terminal.Run($"suspend {Calculation} --from 2019-01-01 --reason \"Under review\"", by: "manager");
        terminal.Run("list");
        terminal.Run($"calc {Calculation} ~/case.json");
        terminal.Run($"resume {Calculation}", by: "manager");
        terminal.Run($"release reject {Calculation} --reason \"Too soon\"", by: "approver");
        terminal.Run($"resume {Calculation} --reason Reviewed", by: "manager");
        terminal.Run($"release approve {Calculation}", by: "approver");
        terminal.Run($"release list --name {Calculation}");
        terminal.Run($"audit recalculate {terminal.Scratch.LastRecordId()}", by: "auditor");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Keys(string format)
    {
        using var terminal = new Terminal(format);

        terminal.Run("key create --name payroll --role caller");
        terminal.Run("key create --name review --person approver --role approver,auditor manager");
        terminal.Run("key create --name payroll --role caller");
        terminal.Run("key create --name other --role owner");
        terminal.Run("key revoke payroll");
        terminal.Run("key revoke unknown");
        terminal.Run("key list");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }
}
