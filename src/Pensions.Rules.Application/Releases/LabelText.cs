namespace Pensions.Rules.Application.Releases;

/// <summary>Compares the names that people give to tables, whatever their case and punctuation.</summary>
internal static class LabelText
{
    public static bool AreSame(string? one, string? other) =>
        one is not null && other is not null && Spelling.Fold(one) == Spelling.Fold(other);

    /// <summary>"T1 2026" and "Table T1" hold the name T1; "T10" does not.</summary>
    public static bool Holds(string label, string name)
    {
        return Spaced(label).Contains(Spaced(name), StringComparison.OrdinalIgnoreCase);

        static string Spaced(string text)
        {
            var lettersAndDigits = string.Concat(
                text.Select(character => char.IsLetterOrDigit(character) ? character : ' ')
            );
            return $" {string.Join(' ', lettersAndDigits.Split(' ', StringSplitOptions.RemoveEmptyEntries))} ";
        }
    }
}
