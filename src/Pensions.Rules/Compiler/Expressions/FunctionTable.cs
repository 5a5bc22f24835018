using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>Every function that an expression may call. All are general: a scheme's rule never belongs here.</summary>
internal static class FunctionTable
{
    public static readonly Function Has = new("has", MethodName: null, DataType.YesNo, []);

    private static readonly Kind[] OneNumber = [Kind.Number];
    private static readonly Kind[] TwoNumbers = [Kind.Number, Kind.Number];
    private static readonly Kind[] OneDate = [Kind.Date];
    private static readonly Kind[] TwoDates = [Kind.Date, Kind.Date];
    private static readonly Kind[] DateAndNumber = [Kind.Date, Kind.Number];

    private static readonly Function[] OfLanguageOne =
    [
        Has,
        new("pence", nameof(Functions.Pence), DataType.Money, OneNumber),
        new("pounds", nameof(Functions.Pounds), DataType.Money, OneNumber),
        new("round", nameof(Functions.Round), DataType.Number, TwoNumbers) { KeepsUnit = true },
        new("floor", nameof(Functions.Floor), DataType.Number, OneNumber) { KeepsUnit = true },
        new("ceiling", nameof(Functions.Ceiling), DataType.Number, OneNumber) { KeepsUnit = true },
        new("abs", nameof(Functions.Abs), DataType.Number, OneNumber) { KeepsUnit = true },
        new("min", nameof(Functions.Min), DataType.Number, TwoNumbers) { KeepsUnit = true, Folds = true },
        new("max", nameof(Functions.Max), DataType.Number, TwoNumbers) { KeepsUnit = true, Folds = true },
        new("earlier", nameof(Functions.Earlier), DataType.Date, TwoDates) { Folds = true },
        new("later", nameof(Functions.Later), DataType.Date, TwoDates) { Folds = true },
        new("completeYears", nameof(Functions.CompleteYears), DataType.Number, TwoDates),
        new("completeMonths", nameof(Functions.CompleteMonths), DataType.Number, TwoDates),
        new("monthsRoundedUp", nameof(Functions.MonthsRoundedUp), DataType.Number, TwoDates),
        new("daysBetween", nameof(Functions.DaysBetween), DataType.Number, TwoDates),
        new("addDays", nameof(Functions.AddDays), DataType.Date, DateAndNumber),
        new("addMonths", nameof(Functions.AddMonths), DataType.Date, DateAndNumber),
        new("addMonthsClamped", nameof(Functions.AddMonthsClamped), DataType.Date, DateAndNumber),
        new("addYears", nameof(Functions.AddYears), DataType.Date, DateAndNumber),
        new("date", nameof(Functions.Date), DataType.Date, [Kind.Number, Kind.Number, Kind.Number]),
        new("yearOf", nameof(Functions.YearOf), DataType.Number, OneDate),
        new("monthOf", nameof(Functions.MonthOf), DataType.Number, OneDate),
        new("dayOf", nameof(Functions.DayOf), DataType.Number, OneDate),
        new("alike", nameof(Functions.Alike), DataType.YesNo, [Kind.Text, Kind.Text]),
    ];

    private static readonly Function[] AddedInLanguageTwo =
    [
        new("power", nameof(Functions.Power), DataType.Number, TwoNumbers) { Cost = 100 },
        new("roundDown", nameof(Functions.RoundDown), DataType.Number, TwoNumbers) { KeepsUnit = true },
        new("roundUp", nameof(Functions.RoundUp), DataType.Number, TwoNumbers) { KeepsUnit = true },
        new("nearestYears", nameof(Functions.NearestYears), DataType.Number, TwoDates),
        new("taxYearOf", nameof(Functions.TaxYearOf), DataType.Number, OneDate),
        new("daysInYear", nameof(Functions.DaysInYear), DataType.Number, OneNumber),
    ];

    private static readonly Function[] All =
    [
        .. OfLanguageOne,
        .. AddedInLanguageTwo.Select(function => function with { Since = LanguageVersion.Two }),
    ];

    public static IEnumerable<string> Names => All.Select(function => function.Name);

    public static IEnumerable<string> NamesIn(LanguageVersion language) =>
        All.Where(function => function.Since <= language).Select(function => function.Name);

    public static Function? Find(string name) => Array.Find(All, function => function.Name == name);
}
