namespace Pensions.Rules.Application;

/// <summary>Checks users' text before it goes into the ledger, where it stays for ever.</summary>
internal static class LedgerText
{
    /// <summary>The longest identifier that another system is likely to give.</summary>
    public const int LongestIdentifier = 255;

    /// <summary>A name or a reason: present, on one line, and of a sensible length.</summary>
    /// <param name="what">What to call it if it is refused.</param>
    public static string Line(string? text, string what, int mostCharacters = Limits.TextLength)
    {
        var line = text?.Trim() ?? "";
        if (line == "")
        {
            throw PensionsException.Refused($"{what} is missing.");
        }

        if (line.Length > mostCharacters)
        {
            throw PensionsException.Refused($"{what} may have at most {Show.Count(mostCharacters)} characters.");
        }

        if (!Input.IsPlainText(line))
        {
            throw PensionsException.Refused($"{what} has a line break or a control character.");
        }

        return line;
    }

    public static string Reason(string? text) => Line(text, "The reason", Limits.ReasonLength);

    public static string IdempotencyKey(string? text) => Line(text, "The idempotency key", LongestIdentifier);
}
