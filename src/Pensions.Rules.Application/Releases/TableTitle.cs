using System.Text.RegularExpressions;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releases;

/// <summary>Reads which table the title above some figures says that they are.</summary>
internal sealed partial class TableTitle(FoundTable table)
{
    private readonly List<string> lines = table.TitleLines;

    /// <summary>The name in a title such as "Table ERF1: early retirement". It need not be one that is known.</summary>
    public string? Declared => lines.Select(DeclaredIn).FirstOrDefault(name => name is not null);

    /// <summary>
    /// A title that declares a name means that one alone, so "Table T2, in place of T1" is not T1. Any other title
    /// names all that it mentions, as does one that only numbers its table, like "Table 3: T1".
    /// </summary>
    /// <param name="spellingsOf">Each way in which a name may be written.</param>
    public List<string> Among(List<string> names, Func<string, string[]> spellingsOf)
    {
        if (Declared is { } declared && declared.Any(char.IsAsciiLetter) && declared.Length > 1)
        {
            return names.FindAll(name => spellingsOf(name).Any(spelling => IsDeclaredAs(spelling, declared)));
        }

        // "T1-A" holds "T1" as well, and means only the longer.
        var mentioned = names.FindAll(name => spellingsOf(name).Any(Mentions));
        return mentioned.FindAll(name => !mentioned.Exists(other => other != name && LabelText.Holds(other, name)));
    }

    private static bool IsDeclaredAs(string spelling, string declared) =>
        LabelText.AreSame(spelling, declared) || LabelText.AreSame(spelling, "Table " + declared);

    /// <summary>"Table of factors" declares nothing, so a name must have a digit or be in capitals.</summary>
    private static string? DeclaredIn(string line)
    {
        var name = Declaration().Match(line).Groups["name"].Value.TrimEnd('-', '_');
        var isInCapitals = !name.Any(char.IsLower) && line.Any(char.IsLower);
        var looksLikeName = name.Any(char.IsAsciiDigit) || isInCapitals;
        return looksLikeName && Spelling.IsTableName(name) ? name : null;
    }

    [GeneratedRegex(@"\b[Tt](?:able|ABLE):? (?<name>[A-Za-z0-9][A-Za-z0-9_-]*)", RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    /// <summary>A name such as "A" or "12" could be any word or number, unless "Table" comes before it.</summary>
    private bool Mentions(string spelling)
    {
        var isShortWord = spelling.Length <= 2 && spelling.All(char.IsLetter);
        var couldBeAnything = isShortWord || spelling.All(char.IsAsciiDigit);
        var words = couldBeAnything ? "Table " + spelling : spelling;
        return lines.Exists(line => LabelText.Holds(line, words));
    }
}
