namespace Pensions.Rules.Tests.Bundled;

/// <summary>Stand-ins for the Scottish tables that do not ship. They are nobody's factors.</summary>
internal static class MadeUpScottishTables
{
    private const int YoungestAge = 45;
    private const int OldestAge = 64;

    private static readonly string[] Names =
    [
        .. Enumerable.Range(1, 12).Where(number => number != 10).Select(number => "CER" + number.Digits()),
        "CER10-pension",
        "CER10-lump-sum",
    ];

    public static IReadOnlyList<Release> Releases { get; } =
    [
        Release.Of(
            new FactorIssue("nhs-scotland/compulsory-early-retirement", new LocalDate(2018, 10, 29))
            {
                Tables = [.. Names.Select(Table)],
            }
        ),
    ];

    /// <summary>Each falls month by month, and no two are alike.</summary>
    private static FactorTable Table(string name, int index)
    {
        var step = (index + 1) * 0.001m;
        var rows = Enumerable
            .Range(YoungestAge, OldestAge - YoungestAge + 1)
            .Select(age => new TableRow(age.Digits(), [.. Enumerable.Range(0, 12).Select(month => Cell(age, month))]));
        return new FactorTable(name, KeyKind.YearsAndMonths, "Age", FactorTable.Months, rows, new TableLabels());

        Value Cell(int age, int month) => new(step * ((12 * (OldestAge + 1 - age)) - month));
    }
}
