using System.Text.RegularExpressions;
using Pensions.Rules.Dates;

namespace Pensions.Rules.Tests.Phrasing;

/// <summary>Works a sum out from its words alone, as a reader of the sheet would. It gives a decimal or a date.</summary>
internal sealed partial class SumReader
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>Each <c>#</c> is one value.</summary>
    private static readonly Dictionary<string, Func<dynamic[], object>> Forms = new()
    {
        ["the remainder when # is divided by #"] = v => v[0] % v[1],
        ["# without its sign"] = v => Math.Abs(v[0]),
        ["# to the power of #"] = v => Power.Of((decimal)v[0], (decimal)v[1]),
        ["the complete years from # to #"] = v => (decimal)(Months(v[0], v[1]) / 12),
        ["the complete months from # to #"] = v => (decimal)Months(v[0], v[1]),
        ["the months beyond whole years from # to #"] = v => (decimal)(Months(v[0], v[1]) % 12),
        ["the nearest whole years from # to #"] = v => (decimal)Ages.NearestYears((LocalDate)v[0], (LocalDate)v[1]),
        ["the months or part months from # to #"] = v =>
            (decimal)Ages.MonthsRoundedUp((LocalDate)v[0], (LocalDate)v[1]),
        ["the days from # to #"] = v => (decimal)Period.DaysBetween(v[0], v[1]),
        ["day # of month # of #"] = v => new LocalDate((int)v[2], (int)v[1], (int)v[0]),
        ["the year of #"] = v => (decimal)v[0].Year,
        ["the month of #"] = v => (decimal)v[0].Month,
        ["the day of the month of #"] = v => (decimal)v[0].Day,
        ["the year that starts the tax year of #"] = v => (decimal)v[0].PlusDays(-5).PlusMonths(-3).Year,
        ["the days in the year #"] = v => DateTime.IsLeapYear((int)v[0]) ? 366m : 365m,
        ["# from # more items"] = v => v[0],
        ["# days? after #"] = v => v[1].PlusDays((int)v[0]),
        ["# days? before #"] = v => v[1].PlusDays(-(int)v[0]),
        ["# months? after #"] = v => Ages.AddMonths((LocalDate)v[1], (int)v[0]),
        ["# months? before #"] = v => Ages.AddMonths((LocalDate)v[1], -(int)v[0]),
        ["# months? after #, or the last day of a month that is too short"] = v => v[1].PlusMonths((int)v[0]),
        ["# months? before #, or the last day of a month that is too short"] = v => v[1].PlusMonths(-(int)v[0]),
        ["# years? after #"] = v => Ages.AddMonths((LocalDate)v[1], 12 * (int)v[0]),
        ["# years? before #"] = v => Ages.AddMonths((LocalDate)v[1], -12 * (int)v[0]),
        ["the (?:lesser|least|earlier|earliest) of (?:#, )*# and #"] = v => v.Min()!,
        ["the (?:greater|greatest|later|latest) of (?:#, )*# and #"] = v => v.Max()!,
    };

    /// <summary>Each follows the sum that it rounds.</summary>
    private static readonly Dictionary<string, Func<decimal, int, decimal>> Roundings = new()
    {
        ["to the nearest penny"] = (x, _) => Math.Round(x, 2, MidpointRounding.AwayFromZero),
        ["to the nearest pound"] = (x, _) => Math.Round(x, 0, MidpointRounding.AwayFromZero),
        ["rounded down to a whole number"] = (x, _) => Math.Floor(x),
        ["rounded up to a whole number"] = (x, _) => Math.Ceiling(x),
        ["rounded to # decimal places?"] = (x, places) => Math.Round(x, places, MidpointRounding.AwayFromZero),
        ["rounded towards nil to # decimal places?"] = (x, places) => Math.Round(x, places, MidpointRounding.ToZero),
        ["rounded away from nil to # decimal places?"] = (x, places) =>
            Math.Sign(x) * Math.Round(Math.Abs(x), places, MidpointRounding.ToPositiveInfinity),
    };

    /// <summary>The longer come first, since they hold the shorter.</summary>
    private static readonly Dictionary<string, Func<int, bool>> Verbs = new()
    {
        [" is not less than "] = order => order >= 0,
        [" is not more than "] = order => order <= 0,
        [" is less than "] = order => order < 0,
        [" is more than "] = order => order > 0,
        [" is on or before "] = order => order <= 0,
        [" is on or after "] = order => order >= 0,
        [" is before "] = order => order < 0,
        [" is after "] = order => order > 0,
        [" is not "] = order => order != 0,
        [" is (?!divided)"] = order => order == 0,
    };

    private readonly List<object> values = [];

    public static object ValueOf(string sum) => new SumReader().Read(sum);

    /// <summary>Whether a statement such as "51 is less than 60" is true.</summary>
    public static bool IsTrue(string statement)
    {
        var (verb, holds) = Verbs.First(known => Regex.IsMatch(statement, known.Key));
        var sides = Regex.Split(statement, verb);
        return holds(((IComparable)ValueOf(sides[0])).CompareTo(ValueOf(sides[1])));
    }

    private static int Months(LocalDate from, LocalDate to) => Ages.CompleteMonths(from, to);

    private static Match Fit(string text, string form) => Regex.Match(text, $"^{form.Replace("#", @"«(\d+)»")}$");

    private static decimal NumberIn(string text)
    {
        var number = decimal.Parse(text.Replace("£", "").TrimEnd('%'), NumberStyles.Number, Invariant);
        return text.EndsWith('%') ? number / 100 : number;
    }

    private static object Literal(Match found) =>
        found.Groups["date"].Success
            ? LocalDate.FromDateOnly(DateOnly.ParseExact(found.Value, "d MMMM yyyy", Invariant))
            : NumberIn(found.Value);

    [GeneratedRegex(@"(?<date>\d+ [A-Z][a-z]+ \d{4})|-?£?\d+(,\d{3})*(\.\d+)?%?")]
    private static partial Regex DateOrNumber();

    [GeneratedRegex(@"\(([^()]*)\)")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"«(\d+)»")]
    private static partial Regex Kept();

    private object Read(string sum)
    {
        var text = DateOrNumber().Replace(sum, found => Keep(Literal(found)));
        while (Brackets().IsMatch(text))
        {
            text = Brackets().Replace(text, inner => Keep(Plain(inner.Groups[1].Value)));
        }

        return Plain(text);
    }

    private string Keep(object value)
    {
        values.Add(value);
        return $"«{values.Count - 1}»";
    }

    private dynamic[] ValuesIn(string text) =>
        [.. Kept().Matches(text).Select(kept => values[int.Parse(kept.Groups[1].Value, Invariant)])];

    /// <summary>A text with no brackets, whose values have all been kept.</summary>
    private object Plain(string whole)
    {
        var text = Regex.Replace(whole, @"−«\d+»", minus => Keep(-(decimal)ValuesIn(minus.Value)[0]));
        foreach (var (form, round) in Roundings)
        {
            if (Fit(text, $"(?<sum>.*), (?<how>{form})") is { Success: true } found)
            {
                var places = ValuesIn(found.Groups["how"].Value).Select(count => (int)count).FirstOrDefault();
                return round((decimal)Plain(found.Groups["sum"].Value), places);
            }
        }

        var words = Forms.FirstOrDefault(form => Fit(text, form.Key).Success);
        return words.Value is null ? Arithmetic(text) : words.Value(ValuesIn(text));
    }

    private object Arithmetic(string text)
    {
        if (!Fit(text, "#(?: [+−×÷] #)*").Success)
        {
            throw new FormatException($"This cannot be read: {text}");
        }

        // Working from the left means that the last sign of the lower rank is the last to be applied.
        var at = text.LastIndexOfAny(['+', '−']);
        at = at >= 0 ? at : text.LastIndexOfAny(['×', '÷']);
        if (at < 0)
        {
            return ValuesIn(text)[0];
        }

        var left = (decimal)Arithmetic(text[..(at - 1)]);
        var right = (decimal)Arithmetic(text[(at + 2)..]);
        return text[at] switch
        {
            '+' => left + right,
            '−' => left - right,
            '×' => left * right,
            _ => left / right,
        };
    }
}
