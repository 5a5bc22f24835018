using System.Text.RegularExpressions;

namespace Pensions.Rules.Files.Sheets;

/// <summary>
/// Writes a cell with all that one number format adds to it, such as the letters and zeros of <c>"SD"00000000</c>. It
/// knows the formats that references are given, and does not guess at any other.
/// </summary>
internal sealed partial class ExcelDisplay
{
    private const string TextPlace = "@";
    private const string EveryDigit = "0.###############";

    /// <summary>A format's sections are for positive numbers, negative ones, nil and text, in that order.</summary>
    private const int NilSection = 2;

    /// <summary>The same in .NET's terms. Null if the format does more than put text among digits.</summary>
    private readonly string? numberPattern;
    private readonly int places;
    private readonly int numberSections;

    /// <summary>Null if text is shown as it is.</summary>
    private readonly List<Token>? textSection;

    public ExcelDisplay(string code)
    {
        var sections = SectionsOf(code == "" ? "General" : code);
        var hasTextSection = sections[^1].Exists(token => token.IsTextPlace);
        textSection = hasTextSection && sections[^1].Count > 1 ? sections[^1] : null;
        numberSections = hasTextSection ? sections.Count - 1 : sections.Count;

        List<Token> positive = numberSections > 0 ? sections[0] : [new Token(EveryDigit, IsLiteral: false)];
        var digits = string.Concat(positive.Where(token => !token.IsLiteral).Select(token => token.Text));
        if (PlainDigits().Match(digits) is { Success: true } match)
        {
            numberPattern = string.Concat(positive.Select(token => token.Pattern));
            places = Math.Min(match.Groups["places"].Length, EveryDigit.Count('#'));
        }
    }

    public string OfText(string text)
    {
        if (textSection is null)
        {
            return text;
        }

        return string.Concat(textSection.Select(token => token.IsTextPlace ? text : token.Text)).Trim();
    }

    /// <summary>Null if it is not certain how Excel shows it, or if that leaves out some of its digits.</summary>
    public string? OfNumber(decimal number)
    {
        var hasOtherSection = number < 0 ? numberSections > 1 : number == 0 && numberSections > NilSection;
        if (numberPattern is null || hasOtherSection || decimal.Round(number, places) != number)
        {
            return null;
        }

        var shown = number.ToString(numberPattern, CultureInfo.InvariantCulture).Trim();
        return shown == "" ? null : shown;
    }

    private static List<List<Token>> SectionsOf(string code)
    {
        List<List<Token>> sections =
        [
            [],
        ];
        foreach (Match match in Tokens().Matches(code))
        {
            if (match.Value == ";")
            {
                sections.Add([]);
            }
            else if (!match.Groups["unseen"].Success)
            {
                sections[^1].Add(TokenOf(match));
            }
        }

        return sections;
    }

    private static Token TokenOf(Match match)
    {
        if (match.Groups["literal"] is { Success: true } literal)
        {
            return new Token(literal.Value, IsLiteral: true);
        }

        return new Token(match.Groups["general"].Success ? EveryDigit : match.Value, IsLiteral: false);
    }

    /// <summary>Padding, a colour and a language are unseen. A condition, such as <c>[&lt;100]</c>, is not.</summary>
    [GeneratedRegex(
        @"""(?<literal>[^""]*)""|\\(?<literal>.)|(?<literal>[-+/():$£ ])"
            + @"|(?<unseen>[_*].|\[(\$-|[a-z])[^\]]*\])|(?<general>General)|.",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Tokens();

    [GeneratedRegex(@"^[#0]+(,[#0]+)*(\.(?<places>[#0]+))?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex PlainDigits();

    private sealed record Token(string Text, bool IsLiteral)
    {
        public bool IsTextPlace => !IsLiteral && Text == TextPlace;

        public string Pattern => IsLiteral ? string.Concat(Text.Select(character => $"\\{character}")) : Text;
    }
}
