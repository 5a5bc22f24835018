using Pensions.Rules.Application.Formats;
using Pensions.Rules.Factors;
using Pensions.Rules.Releases;
using Pensions.Rules.Values;

namespace Pensions.Rules.Benchmarks;

/// <summary>
/// One whole <c>pensions calc</c>, from the start of its process to the end. The three are run in turn, and medians
/// taken.
/// </summary>
internal static class StartBenchmark
{
    private const int Rounds = 21;
    private const int Issues = 250;
    private const int CellsInIssue = 2000;

    /// <param name="large">Has a million records already.</param>
    public static void Run(Scratch large)
    {
        using var fresh = new Scratch();
        AddFactors(large);
        fresh.RunProgram("empty", "return;");

        string[] Calc(Scratch store) =>
            [
                Repository.Command,
                "calc",
                Members.Calculation,
                fresh.Write("case.json", Members.ExampleD),
                "--db",
                store.Store,
            ];
        string[][] commands =
        [
            [fresh.At("empty/out/program.dll")],
            Calc(fresh),
            Calc(large),
        ];
        var rounds = Enumerable.Range(0, Rounds + 1).Select(_ => Array.ConvertAll(commands, Time)).Skip(1).ToList();
        var empty = Median(rounds, 0);
        var small = Median(rounds, 1);
        var big = Median(rounds, 2);
        Scoreboard.AtMost(
            "One calc: times the time of an empty program",
            small / empty,
            12,
            $"{small:F0} ms against {empty:F0} ms"
        );
        Scoreboard.AtMost(
            "One calc on a large store: times that on a new one",
            big / small,
            1.2,
            $"{big:F0} ms against {small:F0} ms"
        );
    }

    private static double Median(List<double[]> rounds, int column) =>
        Scoreboard.Median(rounds.ConvertAll(round => round[column]));

    private static double Time(string[] args)
    {
        var clock = Stopwatch.StartNew();
        var output = Child.Run("dotnet", args).Expect(0).Output;
        Scoreboard.Require(
            args.Length == 1 || output.Contains("£48,510.60", StringComparison.Ordinal),
            "the calculation gives example D's cost"
        );
        return clock.Elapsed.TotalMilliseconds;
    }

    /// <summary>
    /// Many issues rather than a few vast tables, since each is two more entries to read at every start. The figures
    /// are made up.
    /// </summary>
    private static void AddFactors(Scratch scratch)
    {
        using var workspace = Workspace.Open(scratch.Store);
        workspace.Database.Write(transaction =>
        {
            foreach (var n in Enumerable.Range(0, Issues))
            {
                var rows = Enumerable
                    .Range(0, CellsInIssue)
                    .Select(key => new TableRow(key.Digits(), [new Value(n + (key / 1000m))]));
                var release = Release.Of(
                    new FactorIssue("made-up/factors", new LocalDate(2000, 1, 1).PlusMonths(n))
                    {
                        Tables = [new FactorTable("T", KeyKind.Whole, "Key", ["Factor"], rows, new TableLabels())],
                    }
                );
                ChangeEntries.AppendImport(transaction, Actor.Local("importer"), release, null, []);
                transaction.Append(ChangeEntries.Approval(Actor.Local("approver"), new ApprovedChanges([release])));
            }
        });
    }
}
