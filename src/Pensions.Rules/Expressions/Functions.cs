using System.Reflection;
using Pensions.Rules.Dates;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Expressions;

/// <summary>Every function that an expression may call. All are general: a scheme's rule never belongs here.</summary>
internal static class Functions
{
    private const Kind N = Kind.Number, D = Kind.Date;

    private static readonly Function[] All =
    [
        new("has", null, DataType.YesNo, []),
        new("pence", nameof(Pence), DataType.Money, [N]),
        new("pounds", nameof(Pounds), DataType.Money, [N]),
        new("round", nameof(Round), DataType.Number, [N, N]) { KeepsUnit = true },
        new("floor", nameof(Floor), DataType.Number, [N]) { KeepsUnit = true },
        new("ceiling", nameof(Ceiling), DataType.Number, [N]) { KeepsUnit = true },
        new("abs", nameof(Abs), DataType.Number, [N]) { KeepsUnit = true },
        new("min", nameof(Min), DataType.Number, [N, N]) { KeepsUnit = true, Folds = true },
        new("max", nameof(Max), DataType.Number, [N, N]) { KeepsUnit = true, Folds = true },
        new("earlier", nameof(Earlier), DataType.Date, [D, D]) { Folds = true },
        new("later", nameof(Later), DataType.Date, [D, D]) { Folds = true },
        new("completeYears", nameof(CompleteYears), DataType.Number, [D, D]),
        new("completeMonths", nameof(CompleteMonths), DataType.Number, [D, D]),
        new("monthsRoundedUp", nameof(MonthsRoundedUp), DataType.Number, [D, D]),
        new("daysBetween", nameof(DaysBetween), DataType.Number, [D, D]),
        new("addDays", nameof(AddDays), DataType.Date, [D, N]),
        new("addMonths", nameof(AddMonths), DataType.Date, [D, N]),
        new("addMonthsClamped", nameof(AddMonthsClamped), DataType.Date, [D, N]),
        new("addYears", nameof(AddYears), DataType.Date, [D, N]),
        new("date", nameof(Date), DataType.Date, [N, N, N]),
        new("yearOf", nameof(YearOf), DataType.Number, [D]),
        new("monthOf", nameof(MonthOf), DataType.Number, [D]),
        new("dayOf", nameof(DayOf), DataType.Number, [D]),
    ];

    public static IEnumerable<string> Names => All.Select(function => function.Name);

    public static Function? Find(string name) => Array.Find(All, function => function.Name == name);

    /// <summary>A fraction where a whole number is needed is a fault, never rounded away.</summary>
    public static int Whole(decimal number)
    {
        // Nearly every one is a small number with no places, which needs no conversion.
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(number, bits);
        if ((bits[1] | bits[2] | bits[3]) == 0 && bits[0] >= 0) return bits[0];
        return decimal.IsInteger(number) ? (int)number : throw new InvalidOperationException($"{Show.Number(number)} is not a whole number.");
    }

    public static decimal Pence(decimal amount) => decimal.Round(amount, 2, MidpointRounding.AwayFromZero);

    public static decimal Pounds(decimal amount) => decimal.Round(amount, 0, MidpointRounding.AwayFromZero);

    public static decimal Round(decimal number, decimal places) => decimal.Round(number, Whole(places), MidpointRounding.AwayFromZero);

    public static decimal Floor(decimal number) => decimal.Floor(number);

    public static decimal Ceiling(decimal number) => decimal.Ceiling(number);

    public static decimal Abs(decimal number) => Math.Abs(number);

    public static decimal Min(decimal a, decimal b) => a <= b ? a : b;

    public static decimal Max(decimal a, decimal b) => a >= b ? a : b;

    public static LocalDate Earlier(LocalDate a, LocalDate b) => LocalDate.Min(a, b);

    public static LocalDate Later(LocalDate a, LocalDate b) => LocalDate.Max(a, b);

    public static decimal CompleteYears(LocalDate from, LocalDate to) => Ages.CompleteYears(from, to);

    public static decimal CompleteMonths(LocalDate from, LocalDate to) => Ages.CompleteMonths(from, to);

    public static decimal MonthsRoundedUp(LocalDate from, LocalDate to) => Ages.MonthsRoundedUp(from, to);

    public static decimal DaysBetween(LocalDate from, LocalDate to) => Period.DaysBetween(from, to);

    public static LocalDate AddDays(LocalDate date, decimal days) => Checked(date.PlusDays(Whole(days)));

    public static LocalDate AddMonths(LocalDate date, decimal months) => Checked(Ages.AddMonths(date, Whole(months)));

    public static LocalDate AddMonthsClamped(LocalDate date, decimal months) => Checked(Ages.AddMonthsClamped(date, Whole(months)));

    public static LocalDate AddYears(LocalDate date, decimal years) => Checked(Ages.AddMonths(date, checked(Whole(years) * 12)));

    public static LocalDate Date(decimal year, decimal month, decimal day) => Checked(new LocalDate(Whole(year), Whole(month), Whole(day)));

    public static decimal YearOf(LocalDate date) => date.Year;

    public static decimal MonthOf(LocalDate date) => date.Month;

    public static decimal DayOf(LocalDate date) => date.Day;

    private static LocalDate Checked(LocalDate date) => date.Year >= 1 ? date : throw new InvalidOperationException("A date is before the year 1.");
}

internal sealed record Function(string Name, string? MethodName, DataType Result, Kind[] Takes)
{
    /// <summary>Of money, it gives money.</summary>
    public bool KeepsUnit { get; init; }

    /// <summary>It takes two or more arguments.</summary>
    public bool Folds { get; init; }

    public MethodInfo Method => typeof(Functions).GetMethod(MethodName!)!;
}
