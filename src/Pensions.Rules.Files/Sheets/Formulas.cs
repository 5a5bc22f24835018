namespace Pensions.Rules.Files.Sheets;

/// <summary>Text that a spreadsheet would run, rather than show.</summary>
internal static class Formulas
{
    /// <summary>Whether a spreadsheet would take this for a formula. Only the first character decides.</summary>
    public static bool CouldBe(ReadOnlySpan<char> text) => text is ['=' or '+' or '-' or '@', ..];

    /// <summary>Drops the signs that would start a formula.</summary>
    public static string WithoutSigns(string text)
    {
        var rest = text.AsSpan();
        while (CouldBe(rest))
        {
            rest = rest[1..];
        }

        return rest.ToString();
    }
}
