namespace Pensions.Rules.Tests.Bundled;

/// <summary>Stand-ins for the Scottish tables that do not ship. They are nobody's factors.</summary>
internal static class MadeUpScottishTables
{
    public const string Set = "nhs-scotland/compulsory-early-retirement";

    private const int YoungestAge = 45;

    /// <summary>Each is within the bounds that the method expects, and no two are alike.</summary>
    private static readonly Line[] Lines =
    [
        new("CER1", OldestAge: 54, Last: 0.070m, Step: 0.070m),
        new("CER2", OldestAge: 64, Last: 15.000m, Step: 0.050m),
        new("CER3", OldestAge: 54, Last: 0.002m, Step: 0.002m),
        new("CER4", OldestAge: 59, Last: 0.075m, Step: 0.075m),
        new("CER5", OldestAge: 64, Last: 16.000m, Step: 0.040m),
        new("CER6", OldestAge: 59, Last: 0.003m, Step: 0.003m),
        new("CER7", OldestAge: 64, Last: 0.065m, Step: 0.065m),
        new("CER8", OldestAge: 64, Last: 0.001m, Step: 0.001m),
        new("CER9", OldestAge: 54, Last: 0.004m, Step: 0.004m),
        new("CER10-pension", OldestAge: 54, Last: 5.000m, Step: -0.010m),
        new("CER10-lump-sum", OldestAge: 54, Last: 0.200m, Step: -0.001m),
        new("CER11", OldestAge: 54, Last: 0.060m, Step: 0.060m),
        new("CER12", OldestAge: 54, Last: 4.000m, Step: 0.020m),
    ];

    public static IReadOnlyList<Release> Releases { get; } =
    [Release.Of(new FactorIssue(Set, new LocalDate(2018, 10, 29)) { Tables = [.. Lines.Select(Table)] })];

    private static FactorTable Table(Line line)
    {
        var rows = Enumerable
            .Range(YoungestAge, line.OldestAge - YoungestAge + 1)
            .Select(age => new TableRow(age.Digits(), [.. Enumerable.Range(0, 12).Select(month => Cell(age, month))]));
        return new FactorTable(line.Name, KeyKind.YearsAndMonths, "Age", FactorTable.Months, rows, new TableLabels());

        Value Cell(int age, int month)
        {
            var monthsToEnd = (12 * (line.OldestAge - age)) + 11 - month;
            return new Value(line.Last + (line.Step * monthsToEnd));
        }
    }

    /// <summary>A table that falls by <c>Step</c> each month, until it ends at <c>Last</c>.</summary>
    private sealed record Line(string Name, int OldestAge, decimal Last, decimal Step);
}
