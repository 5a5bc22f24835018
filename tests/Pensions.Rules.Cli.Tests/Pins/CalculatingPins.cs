using Pensions.Rules.Testing.Pins;
using static Pensions.Rules.Testing.Pins.Samples;

namespace Pensions.Rules.Cli.Tests.Pins;

public class CalculatingPins
{
    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task The_catalogue(string format)
    {
        using var terminal = new Terminal(format);

        terminal.Run("list");
        terminal.Run($"describe {Calculation}");
        terminal.Run($"describe {CalculationWithLists}");
        terminal.Run("describe nhs-scotland/trivial-commutation");
        terminal.Run("describe nhs-scotland/inverse-comutation");
        terminal.Run($"describe {CalculationWithLists} --template");
        terminal.Run($"describe {Calculation} --template ~/template.csv");
        terminal.ShowFile("template.csv");
        terminal.Run($"describe {Calculation} --out ~/template.xlsx");
        terminal.ShowFile("template.xlsx");
        terminal.Run($"describe {Calculation} --template ~/template.csv");
        terminal.Run($"factor {Set} INVCOMM1 --on 2024-04-01");
        terminal.Run($"factor {Set} INVCOMM1 --on 09/09/2019 --row 89");
        terminal.Run($"factor {Set} INVCOMM1 --on 2019-09-09 --row 101");
        terminal.Run($"factor {Set} INVCOMM1 --on 2001-01-01");
        terminal.Run($"factor {Set} inverseCutOff --on 2019-09-09");
        terminal.Run("factor hsc-ni/compulsory-early-retirement CER4 --on 2015-07-01 --row 51 --column 1");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Single_cases(string format)
    {
        using var terminal = new Terminal(format);
        terminal.Scratch.Write("case.json", Case);
        terminal.Scratch.Write("lists.json", CaseWithLists);

        terminal.Run($"calc {Calculation} ~/case.json");
        terminal.Run($"calc {CalculationWithLists} ~/lists.json");
        terminal.Run($"calc {Calculation} --example \"Example J\" --input lumpSum=£6,000");
        terminal.Run($"calc {Calculation} ~/case.json --input dateOfBirth=10/09/1944");
        terminal.Run($"calc {Calculation} ~/case.json --input dateOfBirth=1918-09-09");
        terminal.Run($"calc {Calculation} ~/case.json --effective-date 2001-01-01");
        terminal.Run($"calc {Calculation} --input reference=M-1 --input lumpSun=5 --input dateOfBirth=soon");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Batches(string format)
    {
        using var terminal = new Terminal(format);
        terminal.Scratch.Write("members.csv", Samples.Members);
        terminal.Scratch.Write("one.jsonl", Case + "\n");
        terminal.Scratch.Write("lists.jsonl", CaseWithLists.ReplaceLineEndings(""));

        terminal.Run($"batch {Calculation} ~/members.csv --out ~/results.csv");
        terminal.ShowFile("results.csv");
        terminal.Run($"batch {Calculation} ~/members.csv --out ~/results.jsonl");
        terminal.ShowFile("results.jsonl");
        terminal.Run($"batch {Calculation} ~/members.csv --out ~/results.xlsx --again");
        terminal.ShowFile("results.xlsx");
        terminal.Run($"batch {Calculation} ~/one.jsonl --out ~/traced.jsonl --trace --effective-date 2024-04-01");
        terminal.ShowFile("traced.jsonl");
        terminal.Run($"batch {CalculationWithLists} ~/lists.jsonl --out ~/lists.csv");
        terminal.ShowFile("lists.csv");
        terminal.Run($"batch {CalculationWithLists} ~/members.csv --out ~/never.csv");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    public async Task Mistyped_commands(string format)
    {
        using var terminal = new Terminal(format);
        terminal.Scratch.Write("case.json", Case);

        terminal.Run("lst");
        terminal.Run("release");
        terminal.Run("calc");
        terminal.Run($"calc {Calculation} --exampel J");
        terminal.Run($"calc {Calculation} lumpSum=5");
        terminal.Run($"calc {Calculation} --input lumpSum");
        terminal.Run($"calc {Calculation} --input lumpSum=5 --input lumpSum=6");
        terminal.Run($"calc {Calculation} ~/case.json --example J");
        terminal.Run($"calc {Calculation} ~/missing.json");
        terminal.Run($"calc {Calculation} ~/case.json --effective-date soon");
        terminal.Run($"factor {Set} INVCOMM1");
        terminal.Run("release list --status lost");
        terminal.Run("release show 000000000000");
        terminal.Run("audit list --limit many");
        terminal.Run("audit list --outcome fine");
        terminal.Run("audit show r1");
        terminal.Run("audit replay");
        terminal.Run("audit erase --reason Asked");

        await Verify(terminal.Snapshot.ToString()).UseParameters(format);
    }
}
