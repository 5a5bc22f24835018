namespace Pensions.Rules.Store.Ledger;

/// <summary>How search and erasure compare references: without regard to case or white space.</summary>
internal static class References
{
    /// <summary>The same for "ab 12" and "AB12". A no-break space is white space too.</summary>
    public static string KeyOf(string reference)
    {
        var key = new StringBuilder(reference.Length);
        foreach (var character in reference)
        {
            if (!char.IsWhiteSpace(character))
            {
                key.Append(character);
            }
        }

        return key.ToString().ToUpperInvariant();
    }

    /// <summary>Having no reference is the same as having an empty one.</summary>
    public static bool AreSame(string? one, string? other) => KeyOf(one ?? "") == KeyOf(other ?? "");
}
