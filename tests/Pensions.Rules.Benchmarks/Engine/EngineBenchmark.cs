using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Pensions.Rules.Application.Calculations;
using Pensions.Rules.Application.History;
using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Values;
using Perfolizer.Horology;

namespace Pensions.Rules.Benchmarks.Engine;

/// <summary>The guidance's five examples in turn, from typed inputs, three ways.</summary>
public class EngineBenchmark
{
    private const int Cases = 5;
    private const int Rounds = 9;

    private readonly Calculation calculation;
    private readonly RulesEngineRunner rival = new();
    private readonly (RawCase Raw, Value[] Given, Member Member)[] cases;

    public EngineBenchmark()
    {
        var catalogue = new Catalogue(Bundle.Releases);
        calculation = catalogue.Find(Members.Calculation)!;
        cases =
        [
            .. from found in KeptExample.All(catalogue, Members.Calculation)
            where found.Example.Published
            let raw = RawCase.FromJson(found.Example.Inputs)
            let run = calculation.Evaluate(raw)
            select (raw, run.Given, MemberOf(run)),
        ];
    }

    public static async Task RunAsync()
    {
        await new EngineBenchmark().CheckAsync();

        // A shared machine's speed drifts from one minute to the next, so the three take turns in short rounds.
        var job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithWarmupCount(3)
            .WithIterationCount(5)
            .WithEvaluateOverhead(false);
        var config = ManualConfig
            .CreateEmpty()
            .AddLogger(NullLogger.Instance)
            .AddJob(job)
            .WithArtifactsPath(Repository.At("artifacts/benchmarks"));
        var rounds = Enumerable
            .Range(0, Rounds + 1)
            .Select(_ =>
                BenchmarkRunner
                    .Run<EngineBenchmark>(config)
                    .Reports.ToDictionary(
                        report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
                        report => report.ResultStatistics!.Mean
                    )
            )
            .ToList()[1..];
        double Time(string method) => Scoreboard.Median(rounds.ConvertAll(round => round[method]));
        var engine = Time(nameof(WithTrace));
        var plain = Time(nameof(InPlainCSharp));
        var theirs = Time(nameof(InRulesEngine));
        Scoreboard.AtLeast(
            "Engine with its trace: times as fast as ExecuteAllRulesAsync",
            theirs / engine,
            10,
            $"{engine:N0} ns against {theirs:N0} ns"
        );
        Scoreboard.AtMost(
            "Engine with its trace: times the time of plain C# with none",
            engine / plain,
            5,
            $"{engine:N0} ns against {plain:N0} ns"
        );
        Scoreboard.Note("Engine, also reading its inputs from text: ns", Time(nameof(FromText)));
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public object? WithTrace()
    {
        object? last = null;
        foreach (var (_, given, member) in cases)
        {
            last = calculation.Evaluate(given, member.RetirementDate);
        }

        return last;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public object? FromText()
    {
        object? last = null;
        foreach (var each in cases)
        {
            last = calculation.Evaluate(each.Raw);
        }

        return last;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public object? InPlainCSharp()
    {
        object? last = null;
        foreach (var each in cases)
        {
            last = PlainCSharp.Calculate(each.Member);
        }

        return last;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public async ValueTask<object?> InRulesEngine()
    {
        object? last = null;
        foreach (var each in cases)
        {
            last = await rival.CalculateAsync(each.Member);
        }

        return last;
    }

    private static Member MemberOf(Run run)
    {
        Value Input(string name) =>
            run
                .Root.Plan.Workflow.Inputs.Zip(run.Given)
                .Where(input => input.First.Name == name)
                .Select(input =>
                    input.Second.IsPresent ? input.Second : input.First.Applies?.Otherwise ?? input.First.Default
                )
                .Single();
        decimal Number(string name) => Input(name).Number;
        return new Member(
            Input("section").Text,
            Number("normalPensionAge"),
            Input("dateOfBirth").Date,
            Input("retirementDate").Date,
            Number("pension"),
            Number("lumpSum"),
            Number("mandatoryLumpSum"),
            Number("scheme2015Cost"),
            Input("hasDependentChild").YesNo,
            Number("immediatelyIncreasingPension"),
            Number("protectedPension"),
            Number("protectedLumpSum"),
            Input("piFactor").IsPresent ? Number("piFactor") : 1,
            Number("enhancementPension"),
            Number("enhancementLumpSum"),
            null,
            null,
            Number("pensionDebit")
        );
    }

    private async Task CheckAsync()
    {
        Scoreboard.Require(cases.Length == Cases, "there are five published examples");
        foreach (var (_, given, member) in cases)
        {
            var o = calculation.Evaluate(given, member.RetirementDate).Outputs;
            var ours = new Costs(
                o[0].Number,
                o[1].Number,
                o[2].Number,
                o[3].Number,
                o[4].Number,
                Array.ConvertAll(o[5].Items, date => date.Date)
            ).ToString();
            Scoreboard.Require(
                ours == PlainCSharp.Calculate(member)?.ToString()
                    && ours == (await rival.CalculateAsync(member))?.ToString(),
                "all three give the same answer"
            );
        }
    }
}
