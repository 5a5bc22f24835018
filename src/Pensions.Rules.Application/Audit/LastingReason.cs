namespace Pensions.Rules.Application.Audit;

/// <summary>A reason stays in the ledger for ever, so no erasure could take a reference out of it.</summary>
internal static class LastingReason
{
    /// <summary>A reference no longer than this could be part of an ordinary word or number.</summary>
    private const int ShortReference = 5;

    public static void RefuseIfItNames(string reason, IEnumerable<string> references)
    {
        var keys = references.Select(References.KeyOf).Where(key => key != "");
        if (keys.Any(key => Mentions(reason, key)))
        {
            throw PensionsException.Refused(
                "The reason stays in the ledger for ever, so it must not contain the reference. Reword it."
            );
        }
    }

    /// <summary>A short reference counts only as a word of its own, so that 7 does not rule out "Article 17".</summary>
    private static bool Mentions(string reason, string key)
    {
        for (var start = 0; start < reason.Length; start++)
        {
            if (EndOfMatch(reason, start, key) is not { } end)
            {
                continue;
            }

            var before = reason.ElementAtOrDefault(start - 1);
            var after = reason.ElementAtOrDefault(end);
            var isWholeWord = !char.IsLetterOrDigit(before) && !char.IsLetterOrDigit(after);
            if (isWholeWord || key.Length > ShortReference)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Null unless the key starts here. White space within it is passed over.</summary>
    private static int? EndOfMatch(string reason, int start, string key)
    {
        var matched = 0;
        var end = start;
        while (end < reason.Length && matched < key.Length)
        {
            var character = reason[end];
            if (char.ToUpperInvariant(character) == key[matched])
            {
                matched++;
            }
            else if (matched == 0 || !char.IsWhiteSpace(character))
            {
                return null;
            }

            end++;
        }

        return matched == key.Length ? end : null;
    }
}
