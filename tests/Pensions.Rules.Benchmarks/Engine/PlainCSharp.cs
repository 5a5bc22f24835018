using static Pensions.Rules.Benchmarks.Engine.Kit;

namespace Pensions.Rules.Benchmarks.Engine;

/// <summary>
/// The calculation written straight in C#: the same checks and steps, with its constants built in, and no working or
/// notices.
/// </summary>
internal static class PlainCSharp
{
    public static Costs? Calculate(Member m)
    {
        if (!IsValid(m))
        {
            return null;
        }

        var (age, months) = Math.DivRem(Months(m.DateOfBirth, m.RetirementDate), 12);
        var npa = (int)m.NormalPensionAge;
        if ((m.Section == "2008" || m.Scheme2015Cost > 0) && age < 55)
        {
            return null;
        }

        var (early, deferred) = (age < npa, age < 55);
        var pensionIncrease = m.ProtectedPension > 0 ? Pence(m.ProtectedPension * (m.PiFactor - 1)) : 0;
        var lumpSumIncrease = m.ProtectedLumpSum > 0 ? Pence(m.ProtectedLumpSum * (m.PiFactor - 1)) : 0;
        var givenUp = m.MandatoryLumpSum > 0 ? Pence(m.MandatoryLumpSum / 12) : 0;
        var paid = m.Pension + (deferred ? 0 : pensionIncrease) - givenUp + m.EnhancementPension;
        if (givenUp > m.Pension || m.PensionDebit > paid || (early && !GmpCovered(m, paid - m.PensionDebit)))
        {
            return null;
        }

        decimal Cost(decimal amount, string table) => amount > 0 ? Pence(amount * Factor(table, age, months)) : 0;
        var increasing = deferred && m.HasDependentChild ? m.ImmediatelyIncreasingPension : 0;
        var pensionCost =
            Cost(
                early ? paid - increasing : 0,
                npa == 55 ? "CER1"
                    : npa == 60 ? "CER4"
                    : "CER7"
            )
            + Cost(increasing, npa == 55 ? "CER11" : "CER12")
            + Cost(m.EnhancementPension, npa == 55 ? "CER2" : "CER5")
            + Cost(deferred && npa == 60 ? pensionIncrease : 0, "CER10-pension");
        var earlyCost = Cost(
            early ? m.LumpSum + (deferred ? 0 : lumpSumIncrease) + m.MandatoryLumpSum : 0,
            npa == 55 ? "CER3"
                : npa == 60 ? "CER6"
                : "CER8"
        );
        var adjustment =
            !deferred ? 0
            : npa == 55 ? -Cost(lumpSumIncrease, "CER9")
            : Cost(lumpSumIncrease, "CER10-lump-sum");
        var lumpSumCost = Math.Max(0, earlyCost + m.EnhancementLumpSum + adjustment);
        var employerCost = pensionCost + lumpSumCost;
        return new Costs(
            pensionCost,
            lumpSumCost,
            employerCost,
            employerCost + m.Scheme2015Cost,
            Pence(employerCost * 0.220m),
            Instalments(m.RetirementDate, m.RetirementDate.Year - (m.RetirementDate.Month < 4 ? 1 : 0))
        );
    }

    private static bool IsValid(Member m)
    {
        foreach (
            var amount in (ReadOnlySpan<decimal>)
                [
                    m.Pension,
                    m.LumpSum,
                    m.MandatoryLumpSum,
                    m.Scheme2015Cost,
                    m.ImmediatelyIncreasingPension,
                    m.ProtectedPension,
                    m.ProtectedLumpSum,
                    m.EnhancementPension,
                    m.EnhancementLumpSum,
                    m.PensionDebit,
                ]
        )
        {
            if (amount < 0 || amount > 100_000_000 || amount.Scale > 2)
            {
                return false;
            }
        }

        return m.RetirementDate >= m.DateOfBirth
            && m.PiFactor is >= 1 and <= 10
            && (m.RevaluedGmp is null || m.Sex is not null)
            && m.ProtectedLumpSum <= m.LumpSum
            && m.ImmediatelyIncreasingPension + m.ProtectedPension <= m.Pension
            && (
                m.Section == "1995"
                    ? m.NormalPensionAge is 55 or 60 && m.MandatoryLumpSum == 0
                    : m.NormalPensionAge == 65
                        && m.LumpSum + m.ProtectedPension + m.EnhancementPension + m.EnhancementLumpSum == 0
            );
    }
}
