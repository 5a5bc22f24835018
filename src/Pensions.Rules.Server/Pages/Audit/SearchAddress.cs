using Microsoft.AspNetCore.WebUtilities;

namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>
/// A search as an address that Back can return to. A reference must never be in an address, so it is named by a record
/// that has it, and the start of a reference by such a record and a length. Erasing that record ends the search.
/// </summary>
internal sealed record SearchAddress(IReadOnlyDictionary<string, string?> Query)
{
    public const string Path = "/audit";

    /// <summary>The record whose reference is searched for.</summary>
    public const string Member = "member";

    /// <summary>How many of that reference's characters to match, not counting white space.</summary>
    public const string Start = "start";

    /// <summary>The one record that is searched for.</summary>
    public const string Record = "record";

    public const string Before = "before";
    public const string After = "after";

    public static SearchAddress Everything { get; } = new(new Dictionary<string, string?>());

    /// <summary>A member's history, from any one of their records.</summary>
    public static string OfMember(string recordId) => QueryHelpers.AddQueryString(Path, Member, recordId);

    /// <param name="found">Any record that the search finds. It is needed only where a reference was typed.</param>
    public static SearchAddress Of(RecordSearch search, SearchFields fields, RecordSummary? found)
    {
        var query = fields.WithoutMemberData();
        query[Record] = search.Id?.Value;
        if (search.ReferencePrefix is { } prefix)
        {
            query[Start] = Display.Digits(prefix.Count(IsCounted));
        }

        if ((search.Criteria.Reference ?? search.ReferencePrefix) is not null)
        {
            query[Member] = found?.Id.Value;
        }

        return new SearchAddress(query);
    }

    /// <summary>The first characters of a reference, as <see cref="Start"/> counts them.</summary>
    public static string StartOf(string reference, int length)
    {
        var counted = 0;
        var end = 0;
        while (end < reference.Length && counted < length)
        {
            counted += IsCounted(reference[end]) ? 1 : 0;
            end++;
        }

        return reference[..end];
    }

    public string FirstPage => QueryHelpers.AddQueryString(Path, Query);

    public string PageBefore(RecordId id) => QueryHelpers.AddQueryString(FirstPage, Before, id.Value);

    public string PageAfter(RecordId id) => QueryHelpers.AddQueryString(FirstPage, After, id.Value);

    private static bool IsCounted(char character) => !char.IsWhiteSpace(character);
}
