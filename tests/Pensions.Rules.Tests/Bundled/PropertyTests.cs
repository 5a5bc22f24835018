using Pensions.Rules.Application.Comparison;
using Pensions.Rules.Application.Formats;

namespace Pensions.Rules.Tests.Bundled;

/// <summary>What must hold of every valid case, whatever its figures.</summary>
public class PropertyTests
{
    private static readonly Catalogue Catalogue = new([.. Bundle.Releases, .. MadeUpScottishTables.Releases]);

    private static readonly Dictionary<string, Func<WorkedCase, bool>> Laws = new()
    {
        ["hsc-ni/compulsory-early-retirement"] = c =>
            c["pensionCost"] + c["lumpSumCost"] == c["employerCost"]
            && c["totalCost"] == c["employerCost"] + c.In("scheme2015Cost")
            && c.NeverFalls("pension", "employerCost"),
        ["hsc-ni/capitalisation"] = c =>
            c["annualInstalment"] * 5 >= c["singlePayment"] && c.NeverFalls("enhancementPension", "singlePayment"),
        ["uk/pensions-increase"] = c => c["multiplier"] >= 1,
        ["hsc-ni/gmp-test"] = CoversGmp,
        ["nhs-scotland/gmp-test"] = CoversGmp,
        ["nhs-scotland-2015/compulsory-early-retirement"] = c =>
            c["totalCost"] == c["employerCost"] + c.In("legacySchemeCost")
            && c["pensionPayable"] == c.In("pension") + c["additionalPensionPayable"]
            && c.NeverFalls("pension", "employerCost"),
        ["nhs-scotland/final-pay-charge"] = c =>
            c.NeverFalls("excessPension", "employerCharge") && c.NeverFalls("excessLumpSum", "employerCharge"),
        ["nhs-scotland/final-pay-control"] = c =>
            c.Outputs.Items("charges").Sum(each => each.Number("charge")) == c["totalCharge"]
            && c.Outputs.Items("charges")
                .All(each => each.Number("employerShare") + each.Number("committeeShare") == each.Number("charge")),
        ["nhs-scotland/commutation"] = c =>
            c["additionalLumpSum"] <= c["maximumAdditionalLumpSum"]
            && (c["additionalLumpSum"] == 0 || WithinAQuarter(c["totalLumpSum"], c["residualPension"])),
        ["nhs-scotland/mandatory-lump-sum"] = c =>
            Math.Abs(c["residualPension"] + (c["mandatoryLumpSum"] / 12) - c.In("pension")) <= 0.005m,
        ["nhs-scotland/serious-ill-health"] = c =>
            c["totalLumpSum"] == c.In("lumpSum") - c.In("lumpSumDebit") + c["additionalLumpSum"] + c["residualLumpSum"]
            && (
                c["additionalLumpSum"] == 0
                || WithinAQuarter(c["totalLumpSum"] - c["residualLumpSum"], c["residualPension"])
            ),
        ["nhs-scotland/trivial-commutation"] = c =>
            c["totalLumpSum"] == c["trivialLumpSum"] + c.In("lumpSum") && c.NeverFalls("pension", "totalLumpSum"),
        ["nhs-scotland/inverse-commutation"] = c => c.NeverFalls("lumpSum", "additionalPension"),
        ["nhs-ew/annual-allowance-split"] = c =>
            c["legacyAllowance"] <= c.In("annualAllowance")
            && c["legacyExcess"] == Math.Max(0, c["legacyValue"] - c["legacyAllowance"]),
        ["nhs-ew/scheme-pays-debit"] = c =>
            c["netPension"] + c["pensionDebit"] + c.In("divorcePensionDebit") == c.In("pension")
            && c["netLumpSum"] + c["lumpSumDebit"] + c.In("divorceLumpSumDebit") == c.In("lumpSum")
            && c.NeverFalls("dcPot", "pensionDebit"),
        ["nhs-ew/scheme-pays-transfer-out"] = c => c["netTransferValue"] + c["dcPot"] == c["grossTransferValue"],
        ["nhs-ew/scheme-pays-transfer-in"] = c => c["creditBasis"] - c["dcPot"] == c.In("amountReceived"),
        ["nhs-ew/scheme-pays-abatement"] = c =>
            c["grossPension"] == c.In("pensionInPayment") + c.In("pensionDebit")
            && c.NeverFalls("newEarnings", "excess"),
        ["nhs-ew/lifetime-allowance-debit"] = c =>
            c["pensionWithinAllowance"] + c["pensionAboveAllowance"] == c.In("pension")
            && c["netPension"] + c["pensionDebit"] == c.In("pension")
            && c.NeverFalls("pension", "taxCharge"),
        ["nhs-scotland/compulsory-early-retirement"] = c =>
            c["pensionCost"] + c["lumpSumCost"] == c["employerCost"] && c.NeverFalls("pension", "employerCost"),
        ["nhs-scotland/redundancy-cost"] = c =>
            c["legacyCost"] + c["scheme2015Cost"] == c["totalCost"] && c.NeverFalls("scheme2015Pension", "totalCost"),
        ["nhs-ew/early-late-retirement"] = c => c["lumpSumFactor"] <= 1 && c.NeverFalls("pension", "adjustedPension"),
        ["nhs-ew-2015/early-late-retirement"] = c => c.NeverFalls("additionalPension", "adjustedPension"),
        ["nhs-ew/scheme-pays-balance"] = c =>
            c["dcPot"] == c["interest"] + c.Json["elections"]!.AsArray().Sum(each => (decimal)each!["amount"]!),
        ["nhs-ew/retirement"] = c =>
            c["totalLumpSum"]
            == c["legacyLumpSum"] + Math.Min(c.In("additionalLumpSum"), c["maximumAdditionalLumpSum"]),
    };

    public static TheoryData<string> Calculations =>
        [.. Catalogue.WorkflowNames.Where(name => !Catalogue.Find(name)!.IsShared)];

    [Theory]
    [MemberData(nameof(Calculations))]
    public void Random_cases_obey_the_calculation_s_laws(string name)
    {
        const int Wanted = 300;
        var calculation = Catalogue.Find(name)!;
        var cases = new RandomCases(calculation.Latest, seed: 3);
        var calculated = 0;
        for (var i = 0; i < 20_000 && calculated < Wanted; i++)
        {
            var each = new WorkedCase(calculation, cases.Next());
            if (each.Run.Outcome == Outcome.Invalid)
            {
                continue;
            }

            Assert.Equal(BytesOf(each), BytesOf(new WorkedCase(calculation, each.Json)));
            if (each.Run.Outcome == Outcome.Calculated)
            {
                calculated++;
                AssertSoundFigures(each, Laws[name]);
            }
            else
            {
                AssertSaysWhy(each);
            }
        }

        Assert.Equal(Wanted, calculated);
    }

    private static byte[] BytesOf(WorkedCase each) => RecordWriter.Current.Answer(each.Run).ToArray();

    private static void AssertSoundFigures(WorkedCase each, Func<WorkedCase, bool> law)
    {
        var shown = $"{each.Json}\n{each.Outputs}";
        foreach (var figure in Answer.Of(() => each.Run).Outputs.Where(figure => figure.Value.IsMoney))
        {
            Assert.True(figure.Value.Number >= 0, $"{figure.Name} is negative: {shown}");
            Assert.True(figure.Value.Number.Scale == 2, $"{figure.Name} is not in whole pence: {shown}");
        }

        Assert.True(law(each), $"The law does not hold: {shown}");
    }

    /// <summary>It says what stopped it, then what to do, and cites the guidance.</summary>
    private static void AssertSaysWhy(WorkedCase each)
    {
        var reason = each.Run.Notices[0];
        Assert.Empty(each.Run.Outputs);
        Assert.False(string.IsNullOrEmpty(reason.Paragraph), $"No paragraph is cited: {each.Json}");
        reason.Message.Has(". ");
    }

    private static bool CoversGmp(WorkedCase c) =>
        c["additionalLumpSum"] <= c.In("additionalLumpSum")
        && (c["additionalLumpSum"] == 0 || c["residualPension"] >= c["projectedGmp"]);

    private static bool WithinAQuarter(decimal lumpSum, decimal pension) =>
        lumpSum <= 0.25m * ((20 * pension) + lumpSum);
}
