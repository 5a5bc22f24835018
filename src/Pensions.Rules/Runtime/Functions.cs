using System.Reflection;
using Pensions.Rules.Dates;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>Every function that an expression may call. All are general: a scheme's rule never belongs here.</summary>
internal static class Functions
{
    private const Kind N = Kind.Number,
        D = Kind.Date;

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
        new("alike", nameof(Alike), DataType.YesNo, [Kind.Text, Kind.Text]),
    ];

    public static IEnumerable<string> Names => All.Select(function => function.Name);

    public static Function? Find(string name) => Array.Find(All, function => function.Name == name);

    /// <summary>A fraction where a whole number is needed is a fault, never rounded away.</summary>
    public static int Whole(Exact number) => number.IsInt(out var whole) ? whole : Whole(number.ToDecimal());

    public static Exact Pence(Exact amount) => amount.Round(2);

    public static Exact Pounds(Exact amount) => amount.Round(0);

    public static Exact Round(Exact number, Exact places) => number.Round(Whole(places));

    public static Exact Floor(Exact number) => decimal.Floor(number.ToDecimal());

    public static Exact Ceiling(Exact number) => decimal.Ceiling(number.ToDecimal());

    public static Exact Abs(Exact number) => number < 0 ? -number : number;

    public static Exact Min(Exact a, Exact b) => a <= b ? a : b;

    public static Exact Max(Exact a, Exact b) => a >= b ? a : b;

    public static LocalDate Earlier(LocalDate a, LocalDate b) => LocalDate.Min(a, b);

    public static LocalDate Later(LocalDate a, LocalDate b) => LocalDate.Max(a, b);

    public static Exact CompleteYears(LocalDate from, LocalDate to) => Ages.CompleteYears(from, to);

    public static Exact CompleteMonths(LocalDate from, LocalDate to) => Ages.CompleteMonths(from, to);

    public static Exact MonthsRoundedUp(LocalDate from, LocalDate to) => Ages.MonthsRoundedUp(from, to);

    public static Exact DaysBetween(LocalDate from, LocalDate to) => Period.DaysBetween(from, to);

    public static LocalDate AddDays(LocalDate date, Exact days) => Checked(date.PlusDays(Whole(days)));

    public static LocalDate AddMonths(LocalDate date, Exact months) => Checked(Ages.AddMonths(date, Whole(months)));

    public static LocalDate AddMonthsClamped(LocalDate date, Exact months) =>
        Checked(Ages.AddMonthsClamped(date, Whole(months)));

    public static LocalDate AddYears(LocalDate date, Exact years) =>
        Checked(Ages.AddMonths(date, checked(Whole(years) * 12)));

    public static LocalDate Date(Exact year, Exact month, Exact day) =>
        Checked(new LocalDate(Whole(year), Whole(month), Whole(day)));

    public static Exact YearOf(LocalDate date) => date.Year;

    public static Exact MonthOf(LocalDate date) => date.Month;

    public static Exact DayOf(LocalDate date) => date.Day;

    public static bool Alike(string a, string b) => Spelling.Fold(a) == Spelling.Fold(b);

    private static int Whole(decimal number) =>
        decimal.IsInteger(number)
            ? (int)number
            : throw new InvalidOperationException($"{Show.Number(number)} is not a whole number.");

    private static LocalDate Checked(LocalDate date) =>
        date.Year >= 1 ? date : throw new InvalidOperationException("A date is before the year 1.");
}

internal sealed record Function(string Name, string? MethodName, DataType Result, Kind[] Takes)
{
    /// <summary>Of money, it gives money.</summary>
    public bool KeepsUnit { get; init; }

    /// <summary>It takes two or more arguments.</summary>
    public bool Folds { get; init; }

    public MethodInfo Method => typeof(Functions).GetMethod(MethodName!)!;
}
