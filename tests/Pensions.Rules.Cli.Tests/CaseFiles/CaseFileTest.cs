using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests.CaseFiles;

/// <summary>Runs one file as a batch, and gives what came of it.</summary>
public abstract class CaseFileTest : IDisposable
{
    /// <summary>The references are in column A, the dates in C, the pensions in D and the debits in F.</summary>
    private protected static readonly string TwoCases = LumpSums.Csv(LumpSums.Sound("A"), LumpSums.Sound("B"));

    private protected Scratch Scratch { get; } = new();

    private protected virtual string Calculation => LumpSums.Calculation;

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected string Csv(string text) => Scratch.Write("cases.csv", text);

    private protected string Workbook(string csv, Action<IXLWorksheet>? change = null) =>
        Scratch.Sheet("cases.xlsx", csv, change ?? (_ => { }));

    private protected Ran Batch(string cases) =>
        Scratch.Run("batch", Calculation, cases, "--out", Scratch.At("out.jsonl"), "--format", "json");

    private protected JsonElement[] ResultsOf(string cases)
    {
        Batch(cases);
        return [.. File.ReadLines(Scratch.At("out.jsonl")).Select(line => JsonElement.Parse(line))];
    }

    /// <summary>The lump sum of each case, none of which may fail.</summary>
    private protected decimal[] FiguresOf(string cases) =>
        Array.ConvertAll(ResultsOf(cases), result => result.Number("outputs.maximumAdditionalLumpSum"));

    private protected JsonElement OnlyFailureOf(string cases) => Assert.Single(Batch(cases).Json.Items("failed"));

    /// <summary>Why its one invalid case is invalid.</summary>
    private protected string ProblemOf(string cases) => OnlyFailureOf(cases).Text("message")!;

    private protected string WarningsOf(string cases) => string.Join('\n', Batch(cases).Json.Texts("warnings"));

    /// <summary>Why the whole file is refused.</summary>
    private protected string RefusalOf(string cases)
    {
        var ran = Scratch.Run("batch", Calculation, cases, "--out", Scratch.At("out.jsonl")).Expect(2);
        Assert.False(File.Exists(Scratch.At("out.jsonl")));
        return ran.Error;
    }
}
