using System.Text.Json.Nodes;

namespace Pensions.Rules.Tests.Bundled;

/// <summary>What must hold between one retirement and another, and between a whole and its parts.</summary>
public class RetirementPropertyTests
{
    private const string Legacy = "nhs-ew/early-late-retirement";
    private const string Scheme2015 = "nhs-ew-2015/early-late-retirement";
    private const string Balance = "nhs-ew/scheme-pays-balance";
    private const string Retirement = "nhs-ew/retirement";
    private const string Redundancy = "nhs-scotland/redundancy-cost";
    private const int Wanted = 200;

    private static readonly LocalDate SecondIssue = new(2026, 12, 1);
    private static readonly Catalogue Catalogue = new([.. Bundle.Releases, .. MadeUpScottishTables.Releases]);

    /// <summary>The second issue reduces by more than the first, so the law holds only within an issue.</summary>
    [Theory]
    [InlineData(Legacy, "pensionFactor")]
    [InlineData(Legacy, "lumpSumFactor")]
    [InlineData(Scheme2015, "adjustedPension")]
    public void A_later_date_in_the_same_issue_never_gives_a_smaller_factor(string name, string output)
    {
        var random = new Random(5);
        var compared = 0;
        foreach (var sooner in Calculated(name))
        {
            var date = DateOf(sooner, "retirementDate");
            var laterDate = date.PlusDays(random.Next(1, 120));
            var later = sooner.With("retirementDate", laterDate.Iso());
            var straddlesIssues = date < SecondIssue && laterDate >= SecondIssue;
            if (later.HasFigure && !straddlesIssues)
            {
                compared++;
                Assert.True(later[output] >= sooner[output], $"It falls by {laterDate.Iso()}: {sooner.Json}");
            }
        }

        Assert.InRange(compared, Wanted / 2, Wanted);
    }

    [Fact]
    public void A_balance_never_falls_as_time_passes() => Assert.All(Calculated(Balance), sooner =>
        {
            var nextMonth = DateOf(sooner, "calculationDate").PlusMonths(1);
            Assert.InRange(sooner.With("calculationDate", nextMonth.Iso())["dcPot"], sooner["dcPot"], decimal.MaxValue);
        });

    [Fact]
    public void The_options_have_ever_more_cash() =>
        Assert.All(Calculated(Retirement), each =>
            Assert.Equal(Options(each, "lumpSum").Order(), Options(each, "lumpSum"))
        );

    [Fact]
    public void The_options_have_ever_less_pension() =>
        Assert.All(Calculated(Retirement), each =>
            Assert.Equal(Options(each, "pension").OrderDescending(), Options(each, "pension"))
        );

    [Fact]
    public void With_no_extra_cash_the_pension_is_the_sum_of_the_two_schemes() =>
        Assert.All(Calculated(Retirement), each =>
            Assert.Equal(each["legacyPension"] + each["scheme2015Payable"], Options(each, "pension")[0])
        );

    /// <summary>Each scheme rounds its own share, by at most half a penny.</summary>
    [Fact]
    public void The_pension_given_up_is_a_twelfth_of_the_extra_cash() => Assert.All(Calculated(Retirement), each =>
        {
            var givenUp = Options(each, "pension")[0] - each["totalPension"];
            var extra = each["totalLumpSum"] - each["legacyLumpSum"];
            Assert.InRange(givenUp - (extra / 12), -0.01m, 0.01m);
        });

    [Fact]
    public void Extra_cash_never_takes_the_total_past_the_limit() => Assert.All(Calculated(Retirement), each =>
        {
            var limited = each.With("lumpSumLimit", 50_000m);
            Assert.InRange(Options(limited, "lumpSum")[2], 0, Math.Max(50_000m, limited["legacyLumpSum"]));
        });

    [Fact]
    public void The_legacy_pension_and_its_debit_add_up_to_what_the_section_gives_alone() =>
        Assert.All(Calculated(Retirement).Where(each => each.Json["section"] is not null), each =>
            Assert.Equal(Part(each, Legacy)["adjustedPension"], each["legacyPension"] + each["pensionDebit"])
        );

    [Fact]
    public void The_legacy_cost_of_a_redundancy_is_what_the_section_gives_alone() =>
        Assert.All(Calculated(Redundancy), each =>
            Assert.Equal(Part(each, "nhs-scotland/compulsory-early-retirement")["employerCost"], each["legacyCost"])
        );

    [Fact]
    public void No_check_on_an_amount_is_raised_twice()
    {
        var json = """
            { "status": "active", "dateOfBirth": "1968-06-15", "retirementDate": "2026-12-15",
              "section": "1995", "pension": 240000, "lumpSum": 72000, "dcPot": 5000 }
            """;

        var run = Catalogue.Find(Retirement)!.Evaluate(RawCase.Parse(json, ""));

        var checks = run.Notices.Where(notice => notice.IsCheckOnCase());
        Assert.Equal(["high-pension", "lump-sum-multiple"], checks.Select(check => check.Code));
    }

    private static List<WorkedCase> Calculated(string name)
    {
        var calculation = Catalogue.Find(name)!;
        var cases = new RandomCases(calculation.Latest, seed: 7);
        var tried = Enumerable.Range(0, 20_000).Select(_ => new WorkedCase(calculation, cases.Next()));
        List<WorkedCase> calculated = [.. tried.Where(each => each.HasFigure).Take(Wanted)];
        Assert.Equal(Wanted, calculated.Count);
        return calculated;
    }

    /// <summary>Another calculation, on those of the case's inputs that it takes.</summary>
    private static WorkedCase Part(WorkedCase whole, string name)
    {
        var calculation = Catalogue.Find(name)!;
        var taken = whole.Json.Where(input => calculation.Latest.Workflow.IndexOfInput(input.Key) >= 0);
        var copies = taken.Select(input => KeyValuePair.Create(input.Key, input.Value?.DeepClone()));
        return new WorkedCase(calculation, new JsonObject(copies));
    }

    private static LocalDate DateOf(WorkedCase each, string input) =>
        TypedDate.ReadOrNull((string?)each.Json[input])!.Value;

    private static List<decimal> Options(WorkedCase each, string field) =>
        [.. each.Outputs.Items("options").Select(option => option.Number(field))];
}
