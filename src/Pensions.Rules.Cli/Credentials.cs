using System.Text.RegularExpressions;

namespace Pensions.Rules.Cli;

/// <summary>A URL typed in the wrong place, even with one slash, must not bring its password into a message.</summary>
internal static partial class Credentials
{
    public static string Hide(string text) =>
        text.Contains(":/", StringComparison.Ordinal) ? InUrl().Replace(text, "://...") : text;

    [GeneratedRegex(
        @"(://|(?<=\w\w):/)\S*(@|password=[^\s']*)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex InUrl();
}
