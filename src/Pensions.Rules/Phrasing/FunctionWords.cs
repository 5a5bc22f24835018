using Pensions.Rules.Compiler.Expressions;

namespace Pensions.Rules.Phrasing;

/// <summary>Every function of the language in words.</summary>
internal static class FunctionWords
{
    /// <summary>These follow the sum that they round.</summary>
    private static readonly Dictionary<string, string> Roundings = new()
    {
        ["pence"] = "{0}, to the nearest penny",
        ["pounds"] = "{0}, to the nearest pound",
        ["round"] = "{0}, rounded to {1}",
        ["roundDown"] = "{0}, rounded towards nil to {1}",
        ["roundUp"] = "{0}, rounded away from nil to {1}",
        ["floor"] = "{0}, rounded down to a whole number",
        ["ceiling"] = "{0}, rounded up to a whole number",
    };

    private static readonly Dictionary<string, Extreme> Extremes = new()
    {
        ["min"] = new("lesser", "least"),
        ["max"] = new("greater", "greatest"),
        ["earlier"] = new("earlier", "earliest"),
        ["later"] = new("later", "latest"),
    };

    /// <summary>What each of these adds to a date.</summary>
    private static readonly Dictionary<string, string> Periods = new()
    {
        ["addDays"] = "day",
        ["addMonths"] = "month",
        ["addMonthsClamped"] = "month",
        ["addYears"] = "year",
    };

    private static readonly Dictionary<string, string> Others = new()
    {
        ["abs"] = "{0} without its sign",
        ["power"] = "{0} to the power of {1}",
        ["completeYears"] = "the complete years from {0} to {1}",
        ["completeMonths"] = "the complete months from {0} to {1}",
        ["nearestYears"] = "the nearest whole years from {0} to {1}",
        ["monthsRoundedUp"] = "the months or part months from {0} to {1}",
        ["daysBetween"] = "the days from {0} to {1}",
        ["date"] = "day {2} of month {1} of {0}",
        ["yearOf"] = "the year of {0}",
        ["monthOf"] = "the month of {0}",
        ["dayOf"] = "the day of the month of {0}",
        ["taxYearOf"] = "the year that starts the tax year of {0}",
        ["daysInYear"] = "the days in the year {0}",
    };

    /// <summary>A function that gives a yes or no has its words here, and the rest in <see cref="Of"/>.</summary>
    public static Phrase Condition(string function, bool holds, Phrase[] arguments)
    {
        var pattern = function switch
        {
            "alike" => holds ? "{0} reads the same as {1}" : "{0} does not read the same as {1}",
            _ => throw new KeyNotFoundException($"The function '{function}' has no words."),
        };
        return Phrase.Fill(Tightness.Comparison, pattern, Operands(arguments));
    }

    public static Phrase Has(Phrase name, bool isInput, bool holds)
    {
        if (isInput)
        {
            return Phrase.Of(Tightness.Comparison, name, holds ? " is given" : " is not given");
        }

        return Phrase.Of(Tightness.Comparison, name.AsOperand(), holds ? " has a value" : " has no value");
    }

    public static bool Rounds(Function function) => Roundings.ContainsKey(function.Name);

    public static bool MovesDate(Function function) => Periods.ContainsKey(function.Name);

    /// <summary>Such as "greatest", for max.</summary>
    public static string Superlative(string function) => Extremes[function].OfMany;

    public static Phrase Of(string function, params Phrase[] arguments)
    {
        if (Roundings.TryGetValue(function, out var rounding))
        {
            var places = arguments.Skip(1).Select(count => Counted(count, "decimal place"));
            return Phrase.Fill(Tightness.Open, rounding, [arguments[0].AtLeast(Tightness.Words), .. places]);
        }

        if (Extremes.TryGetValue(function, out var extreme))
        {
            var adjective = arguments.Length == 2 ? extreme.OfTwo : extreme.OfMany;
            return Phrase.Of(Tightness.Words, $"the {adjective} of ", Phrase.Series(arguments));
        }

        return Phrase.Fill(Tightness.Words, Others[function], Operands(arguments));
    }

    /// <summary>Such as "3 years before 1 July 2015".</summary>
    public static Phrase Moved(string function, Phrase date, Phrase count, bool isBackwards)
    {
        var direction = isBackwards ? " before " : " after ";
        var moved = Phrase.Of(Tightness.Words, Counted(count, Periods[function]), direction, date.AsOperand());
        return function == "addMonthsClamped"
            ? Phrase.Of(Tightness.Open, moved, ", or the last day of a month that is too short")
            : moved;
    }

    private static Phrase Counted(Phrase count, string noun)
    {
        var isOne = count is { Text: "1", IsName: false };
        return Phrase.Of(Tightness.Words, count.AsOperand(), isOne ? $" {noun}" : $" {noun}s");
    }

    private static Phrase[] Operands(Phrase[] arguments) =>
        Array.ConvertAll(arguments, argument => argument.AsOperand());

    private sealed record Extreme(string OfTwo, string OfMany);
}
