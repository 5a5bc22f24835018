using System.Text.RegularExpressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Examples;
using Pensions.Rules.Phrasing;
using Pensions.Rules.Tests.Bundled;
using Pensions.Rules.Tests.Language;

namespace Pensions.Rules.Tests.Phrasing;

/// <summary>Every sum that the working shows is read back from its words, and must give the figure beside it.</summary>
public partial class SumsAreRightTests
{
    private static readonly Catalogue Bundled = new(Bundle.Releases);

    public static TheoryData<string> Workflows => [.. Bundled.WorkflowNames];

    public static TheoryData<string> Calculations =>
        [.. Bundled.WorkflowNames.Where(name => !Bundled.Find(name)!.IsShared)];

    public static TheoryData<string> CorpusFiles =>
        [
            .. Directory
                .GetDirectories(Repository.At("tests/Pensions.Rules.Tests/Language"), "Corpus*")
                .SelectMany(corpus => Directory.GetFiles(Path.Combine(corpus, "cases")))
                .Select(file => Path.GetRelativePath(Repository.At("tests"), file)),
        ];

    [Theory]
    [MemberData(nameof(Workflows))]
    public void In_every_bundled_example(string name)
    {
        var release = Bundled.Versions(name)[0];
        foreach (var example in Example.ReadAll(release.Source, []))
        {
            var calculation = new Calculation(
                ExampleFactors.For(example, Bundled, [.. Bundle.Releases]),
                name,
                release
            );
            AssertRight(calculation.Evaluate(RawCase.FromJson(example.Inputs), example.EffectiveDate));
        }
    }

    [Theory]
    [MemberData(nameof(Calculations))]
    public void In_random_cases_of_every_calculation(string name)
    {
        var calculation = Bundled.Find(name)!;
        var cases = new RandomCases(calculation.Latest, seed: 5);

        var runs = Enumerable
            .Range(0, 150)
            .Select(_ => calculation.Evaluate(RawCase.Parse(cases.Next().ToJsonString(), "")));

        Assert.NotEqual(0, runs.Sum(AssertRight));
    }

    [Theory]
    [MemberData(nameof(CorpusFiles))]
    public void In_every_case_of_the_corpus(string file)
    {
        var path = Repository.At("tests", file);
        var corpus = Path.GetDirectoryName(Path.GetDirectoryName(path))!;
        var calculation = CalculationIn(corpus, Path.GetFileName(path));
        foreach (var testCase in Read(path).EnumerateArray())
        {
            if (RunUnlessFaulty(calculation, testCase) is { } run)
            {
                AssertRight(run);
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void In_random_expressions(int seed)
    {
        var random = new RandomExpressions(seed);
        var steps = Enumerable.Range(0, 150).Select(i => $$"""{ "let": "x{{i}}", "be": "{{random.Next()}}" }""");
        var workflow = Workbench.Workflow(string.Join(',', steps), outputs: "\"x0\"");

        var runs = Enumerable.Range(0, 20).Select(_ => Workbench.Evaluate(random.NextCase(), workflow));

        Assert.Equal(150 * 20, runs.Sum(AssertRight));
    }

    [Theory]
    [InlineData("£10.00 − £2.00 × 3", 4)]
    [InlineData("£1,200.00 ÷ (2 + 1) ÷ 4", 100)]
    [InlineData("the lesser of 7 and (2 × 250%)", 5)]
    [InlineData("7 ÷ 2, rounded down to a whole number", 3)]
    public void The_reader_reads_as_a_person_would(string sum, int value) =>
        Assert.Equal((decimal)value, SumReader.ValueOf(sum));

    private static JsonElement Read(string path) => JsonElement.Parse(File.ReadAllText(path));

    private static Calculation CalculationIn(string corpus, string file)
    {
        var issues = Read(Path.Combine(corpus, "factors.json")).EnumerateArray().Select(FactorIssue.FromCanonical);
        var workflows = Directory.GetFiles(Path.Combine(corpus, "workflows")).Select(ReleaseIn);
        var catalogue = new Catalogue([.. issues.Select(issue => Release.Of(issue)), .. workflows]);
        return catalogue.Find(ReleaseIn(Path.Combine(corpus, "workflows", file)).Name)!;
    }

    private static Release ReleaseIn(string path)
    {
        var json = Read(path);
        var from = TypedDate.ReadOrNull(json.Text("effectiveFrom")) ?? new LocalDate(2000, 1, 1);
        return Release.Of(new WorkflowSource(json, null, from));
    }

    private static Run? RunUnlessFaulty(Calculation calculation, JsonElement testCase)
    {
        try
        {
            var inputs = RawCase.FromJson(testCase.GetProperty("inputs"));
            return calculation.Evaluate(inputs, TypedDate.ReadOrNull(testCase.Text("effectiveDate")));
        }
        catch (PensionsException)
        {
            return null;
        }
    }

    /// <summary>Gives the number of sums that were read back.</summary>
    private static int AssertRight(Run run)
    {
        var sums = 0;
        var explanations = Explainer.Explain(run);
        foreach (var (index, line) in Working.Of(run).Index())
        {
            if (line.Kind is not (LineKind.Value or LineKind.Stop))
            {
                continue;
            }

            Assert.True(explanations[index].Worked is not null, $"{line.Step} is not explained.");
            Assert.DoesNotMatch(ProgramText(), Quoted().Replace(line.Worked!, ""));
            if (line.Kind == LineKind.Stop || line.Value.Kind == ValueKind.YesNo)
            {
                AssertFactsAreTrue(line);
            }
            else if (line.Value.Kind is ValueKind.Number or ValueKind.Date && !Quoted().IsMatch(line.Worked!))
            {
                AssertGivesItsValue(line);
                sums++;
            }
        }

        return sums;
    }

    private static void AssertFactsAreTrue(WorkingLine line)
    {
        var facts = line.Worked!.Split("; ").Where(fact => !Quoted().IsMatch(fact) && fact.Any(char.IsDigit));
        Assert.All(facts, fact => Assert.True(SumReader.IsTrue(fact), $"{line.Step}: {fact}"));
    }

    private static void AssertGivesItsValue(WorkingLine line)
    {
        var shown = SumReader.ValueOf(line.Worked!);
        var isRight = shown is decimal number ? Agree(number, line.Value) : shown.Equals(line.Value.Date);
        Assert.True(isRight, $"{line.Formula} is {line.Value}, but {line.Worked} gives {shown}.");
    }

    /// <summary>An amount in whole pence may have been rounded. Else only the last of 28 digits may differ.</summary>
    private static bool Agree(decimal shown, ResultValue value)
    {
        var isSameToPenny = value.IsMoney && Math.Round(shown, 2, MidpointRounding.AwayFromZero) == value.Number;
        return isSameToPenny || Math.Abs(shown - value.Number) <= Math.Max(1, Math.Abs(value.Number)) * 1e-22m;
    }

    /// <summary>A name or a text. Words with a name in them describe a pick from a list, and are not a sum.</summary>
    [GeneratedRegex("‘[^‘]*’|“[^“]*”")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"[a-z][A-Z(]|[*?<>=]| / |[a-z]\.[a-zA-Z]")]
    private static partial Regex ProgramText();
}
