using System.Text.RegularExpressions;

namespace Pensions.Rules.Text;

/// <summary>What separates the whole part of a number from its fraction.</summary>
internal enum DecimalMark
{
    Point,
    Comma,

    /// <summary>The file gives no evidence, so a number that reads both ways is refused.</summary>
    Unknown,
}

/// <summary>Reads a number as people type it: <c>£5,000.00</c>, <c>2%</c>, <c>1 234,50</c>.</summary>
internal static partial class TypedNumber
{
    private const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign;

    /// <summary>Returns what is wrong, or null. The number keeps the trailing zeros that were typed.</summary>
    public static string? Read(string text, DecimalMark mark, bool money, out decimal number)
    {
        number = 0;
        var threeAfterMark = text.Length > 4 && text[^4] is '.' or ',' && ReadsBothWays().IsMatch(text);
        if (
            mark == DecimalMark.Point
            && !threeAfterMark
            && text.Length < 20
            && text[^1] != '.'
            && decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out number)
        )
            return null;

        if (threeAfterMark)
        {
            var isDecimalMark = text[^4] == (mark == DecimalMark.Comma ? ',' : '.');
            if (
                money
                    ? isDecimalMark
                    : (mark == DecimalMark.Unknown && !isDecimalMark) || (mark == DecimalMark.Comma && !isDecimalMark)
            )
                return $"{Show.Quoted(text)} is ambiguous: '{text[^4]}' could mark thousands or decimals. Write it without a thousands separator{(money ? ", and with two decimal places" : "")}.";
        }

        if (
            text.Length > 60
            || (mark == DecimalMark.Comma ? WithComma() : WithPoint()).Match(text) is not { Success: true } match
        )
        {
            var otherMark = text.Length <= 60 && (mark == DecimalMark.Comma ? WithPoint() : WithComma()).IsMatch(text);
            return $"{Show.Quoted(text)} is not {(money ? "an amount in pounds" : "a number")}."
                + (otherMark ? $" The decimal mark here is a {(mark == DecimalMark.Comma ? "comma" : "point")}." : "");
        }

        var percent = match.Groups["percent"].Success;
        if (money && percent)
            return $"{Show.Quoted(text)} is a percentage, not an amount in pounds.";
        if (!money && match.Groups["pounds"].Success)
            return $"{Show.Quoted(text)} is an amount in pounds, not a plain number.";
        var digits =
            $"{string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit))}.{match.Groups["fraction"].Value}{match.Groups["power"].Value}";
        if (ReadJson("0" + digits, out number) is not null)
            return $"{Show.Quoted(text)} has too many digits.";
        if (percent)
            number *= 0.01m;
        if (match.Groups["minus"].Success)
            number = -number;
        return null;
    }

    /// <summary>Reads a JSON number exactly. One that a decimal would have to round is refused.</summary>
    public static string? ReadJson(string text, out decimal number)
    {
        var mantissa = text.AsSpan(0, text.AsSpan().IndexOfAny('e', 'E') is >= 0 and var e ? e : text.Length)
            .Trim("-0.");
        return
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            && mantissa.Length <= 28
            && (number != 0 || mantissa.IsEmpty)
            ? null
            : $"{Show.Quoted(text)} has too many digits.";
    }

    /// <summary>The mark that this text can only have, if it shows one.</summary>
    public static DecimalMark MarkOf(string text)
    {
        var last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || text.Length > 60)
            return DecimalMark.Unknown;
        if (text[last] == '.' && last == text.Length - 3 && char.IsAsciiDigit(text[^1]))
            return DecimalMark.Point;
        return (WithPoint().IsMatch(text), WithComma().IsMatch(text)) switch
        {
            (true, false) => DecimalMark.Point,
            (false, true) => DecimalMark.Comma,
            _ => DecimalMark.Unknown,
        };
    }

    [GeneratedRegex(@"^[^0-9]*[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex ReadsBothWays();

    private const string Before = @"^(\+|(?<minus>[-−]))?((?<pounds>£|GBP)\s*(?<minus>-)?)?(?=[.,]?[0-9])";
    private const string After = @"(?<power>[eE][-+]?[0-9]{1,2})?(\s*((?<percent>%)|(?<pounds>£|GBP)))?\z";

    [GeneratedRegex(
        Before + @"(?<whole>[1-9][0-9]{0,2}([,\s][0-9]{3})+|[0-9]*)(\.(?<fraction>[0-9]+))?" + After,
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        Before + @"(?<whole>[1-9][0-9]{0,2}([.\s][0-9]{3})+|[0-9]*)(,(?<fraction>[0-9]+))?" + After,
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WithComma();
}
