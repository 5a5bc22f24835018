using RulesEngine.Models;

namespace Pensions.Rules.Benchmarks.Engine;

/// <summary>
/// The same steps, run by RulesEngine's own <c>ExecuteAllRulesAsync</c>: chained parameters, one rule for the stops,
/// and an output action.
/// </summary>
internal sealed class RulesEngineRunner
{
    private static readonly (string Name, string Expression)[] Steps =
    [
        ("age", "Kit.Months(m.DateOfBirth, m.RetirementDate) / 12"),
        ("months", "Kit.Months(m.DateOfBirth, m.RetirementDate) % 12"),
        ("early", "age < m.NormalPensionAge"),
        ("deferred", "age < 55"),
        ("pensionIncrease", "m.ProtectedPension > 0 ? Kit.Pence(m.ProtectedPension * (m.PiFactor - 1)) : 0m"),
        ("lumpSumIncrease", "m.ProtectedLumpSum > 0 ? Kit.Pence(m.ProtectedLumpSum * (m.PiFactor - 1)) : 0m"),
        ("givenUp", "m.MandatoryLumpSum > 0 ? Kit.Pence(m.MandatoryLumpSum / 12) : 0m"),
        ("paid", "m.Pension + (deferred ? 0m : pensionIncrease) - givenUp + m.EnhancementPension"),
        ("increasingPart", "deferred and m.HasDependentChild ? m.ImmediatelyIncreasingPension : 0m"),
        ("ordinaryPart", "early ? paid - increasingPart : 0m"),
        .. Costed(
            "ordinary",
            "ordinaryPart",
            "true",
            "m.NormalPensionAge == 55 ? \"CER1\" : m.NormalPensionAge == 60 ? \"CER4\" : \"CER7\""
        ),
        .. Costed("increasing", "increasingPart", "true", "m.NormalPensionAge == 55 ? \"CER11\" : \"CER12\""),
        .. Costed("enhancement", "m.EnhancementPension", "true", "m.NormalPensionAge == 55 ? \"CER2\" : \"CER5\""),
        .. Costed("pensionIncrease", "pensionIncrease", "deferred and m.NormalPensionAge == 60", "\"CER10-pension\""),
        ("pensionCost", "ordinaryCost + increasingCost + enhancementCost + pensionIncreaseCost"),
        ("earlyLumpSum", "early ? m.LumpSum + (deferred ? 0m : lumpSumIncrease) + m.MandatoryLumpSum : 0m"),
        .. Costed(
            "earlyLumpSum",
            "earlyLumpSum",
            "true",
            "m.NormalPensionAge == 55 ? \"CER3\" : m.NormalPensionAge == 60 ? \"CER6\" : \"CER8\""
        ),
        .. Costed(
            "lumpSumIncrease",
            "lumpSumIncrease",
            "deferred",
            "m.NormalPensionAge == 55 ? \"CER9\" : \"CER10-lump-sum\""
        ),
        (
            "lumpSumCost",
            "Math.Max(0m, earlyLumpSumCost + m.EnhancementLumpSum + (m.NormalPensionAge == 55 ? -lumpSumIncreaseCost : lumpSumIncreaseCost))"
        ),
        ("employerCost", "pensionCost + lumpSumCost"),
        ("totalCost", "employerCost + m.Scheme2015Cost"),
        ("annualInstalment", "Kit.Pence(employerCost * 0.220m)"),
        ("financialYear", "m.RetirementDate.Year - (m.RetirementDate.Month < 4 ? 1 : 0)"),
        ("instalmentDates", "Kit.Instalments(m.RetirementDate, financialYear)"),
    ];

    private readonly RulesEngine.RulesEngine engine = new(
        [
            new Workflow
            {
                WorkflowName = "cost",
                Rules =
                [
                    new Rule
                    {
                        RuleName = "permitted",
                        LocalParams =
                        [
                            .. Steps.Select(step => new ScopedParam { Name = step.Name, Expression = step.Expression }),
                        ],
                        Expression =
                            "!((m.Section == \"2008\" or m.Scheme2015Cost > 0) and age < 55) and givenUp <= m.Pension and m.PensionDebit <= paid and (!early or Kit.GmpCovered(m, paid - m.PensionDebit))",
                        Actions = new RuleActions
                        {
                            OnSuccess = new ActionInfo
                            {
                                Name = "OutputExpression",
                                Context = new()
                                {
                                    ["Expression"] =
                                        "Costs(pensionCost, lumpSumCost, employerCost, totalCost, annualInstalment, instalmentDates)",
                                },
                            },
                        },
                    },
                ],
            },
        ],
        new ReSettings { CustomTypes = [typeof(Kit), typeof(Costs), typeof(Member)] }
    );

    public async ValueTask<Costs?> CalculateAsync(Member member)
    {
        var result = (await engine.ExecuteAllRulesAsync("cost", new RuleParameter("m", member)))[0];
        return result.ActionResult?.Output as Costs
            ?? throw new InvalidOperationException(result.ExceptionMessage, result.ActionResult?.Exception);
    }

    private static (string, string)[] Costed(string name, string amount, string when, string table) =>
        [
            ($"{name}Factor", $"{amount} > 0 and {when} ? Kit.Factor({table}, age, months) : 0m"),
            ($"{name}Cost", $"{name}Factor > 0 ? Kit.Pence({amount} * {name}Factor) : 0m"),
        ];
}
