namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>
/// What is typed beside a per cent sign. There 0.02 means 0.02%, while in a file it means 2%, so a number that looks
/// like such a fraction is taken only with a sign of its own.
/// </summary>
internal static class Percentage
{
    public const string Hint = "Enter 2 for 2%.";

    /// <summary>
    /// Where a field has no limit, a fraction above this is likelier to be a real rate, such as 0.5%.
    /// </summary>
    private const decimal UsualLargestShare = 0.25m;

    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    public static string WithSign(string typed) => WithoutSign(typed) + "%";

    /// <summary>What to fill a box with, so that it can be sent as it is.</summary>
    public static string ToType(decimal share, decimal? largestShare)
    {
        var number = share * 100;
        var text = Display.Number(number);
        return LooksLikeFraction(number, largestShare) ? WithSign(text) : text;
    }

    /// <summary>Null if it can be taken as it stands.</summary>
    public static string? FaultIn(string typed, decimal? largestShare)
    {
        var digits = WithoutSign(typed).Replace('−', '-');
        if (!decimal.TryParse(digits, Plain, CultureInfo.InvariantCulture, out var number))
        {
            return "Enter a number, such as 2.5 for 2.5%.";
        }

        if (typed.EndsWith('%') || !LooksLikeFraction(number, largestShare))
        {
            return null;
        }

        var asTyped = Display.Number(number);
        var likelier = Display.Number(number * 100);
        return $"Here {asTyped} means {asTyped}%. For {likelier}%, enter {likelier}. "
            + $"If you do mean {asTyped}%, type the % sign after it.";
    }

    private static string WithoutSign(string typed) => typed.TrimEnd('%').TrimEnd();

    /// <summary>It would be a possible value if it were read as a file reads it.</summary>
    private static bool LooksLikeFraction(decimal number, decimal? largestShare)
    {
        var largest = Math.Min(largestShare ?? UsualLargestShare, 1);
        return number != 0 && Math.Abs(number) <= largest;
    }
}
