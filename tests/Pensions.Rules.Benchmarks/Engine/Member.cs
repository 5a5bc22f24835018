using Pensions.Rules.Dates;
using Pensions.Rules.Factors;

namespace Pensions.Rules.Benchmarks.Engine;

/// <summary>A case, already typed, for the two rivals.</summary>
public sealed record Member(
    string Section,
    decimal NormalPensionAge,
    LocalDate DateOfBirth,
    LocalDate RetirementDate,
    decimal Pension,
    decimal LumpSum,
    decimal MandatoryLumpSum,
    decimal Scheme2015Cost,
    bool HasDependentChild,
    decimal ImmediatelyIncreasingPension,
    decimal ProtectedPension,
    decimal ProtectedLumpSum,
    decimal PiFactor,
    decimal EnhancementPension,
    decimal EnhancementLumpSum,
    string? Sex,
    decimal? RevaluedGmp,
    decimal PensionDebit
);

public sealed record Costs(
    decimal PensionCost,
    decimal LumpSumCost,
    decimal EmployerCost,
    decimal TotalCost,
    decimal AnnualInstalment,
    LocalDate[] InstalmentDates
)
{
    public override string ToString() =>
        $"{PensionCost:F2} {LumpSumCost:F2} {EmployerCost:F2} {TotalCost:F2} {AnnualInstalment:F2} {string.Join(' ', InstalmentDates.Select(Show.Iso))}";
}

/// <summary>The tables and the date arithmetic that both rivals use, which are the engine's own.</summary>
public static class Kit
{
    private static readonly Dictionary<string, FactorTable> Tables = Application
        .History.Bundle.Releases.First(release => release is { IsWorkflow: false, Name: Members.Calculation })
        .Issue.Tables.ToDictionary(table => table.Name);

    public static decimal Factor(string name, int age, int months) =>
        Tables[name] is var table && table.RowOf(age) is >= 0 and var row
            ? table.Rows[row].Cells[months].Number
            : throw new InvalidOperationException();

    public static decimal Pence(decimal amount) => decimal.Round(amount, 2, MidpointRounding.AwayFromZero);

    public static int Months(LocalDate from, LocalDate to) => Ages.CompleteMonths(from, to);

    public static bool GmpCovered(Member m, decimal pension) =>
        m.RevaluedGmp is not { } gmp
        || pension
            > Pence(
                gmp
                    * (
                        1
                        + (
                            0.0275m
                            * Math.Max(
                                0,
                                Ages.CompleteYears(
                                    m.RetirementDate,
                                    Ages.AddMonths(m.DateOfBirth, m.Sex == "male" ? 780 : 720)
                                )
                            )
                        )
                    )
            );

    public static LocalDate[] Instalments(LocalDate retired, int year) =>
        [
            retired.PlusMonths(1),
            new(year + 1, 10, 31),
            new(year + 2, 10, 31),
            new(year + 3, 10, 31),
            new(year + 4, 10, 31),
        ];
}
