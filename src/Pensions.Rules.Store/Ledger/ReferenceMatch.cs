namespace Pensions.Rules.Store.Ledger;

/// <summary>A reference to look for, or the start of one.</summary>
/// <param name="Key">As <see cref="References.KeyOf"/> gives it.</param>
internal sealed record ReferenceMatch(string Key, bool IsPrefix)
{
    public static ReferenceMatch Whole(string reference) => new(References.KeyOf(reference), IsPrefix: false);

    public static ReferenceMatch Start(string prefix) => new(References.KeyOf(prefix), IsPrefix: true);

    public bool Matches(string reference)
    {
        var key = References.KeyOf(reference);
        return IsPrefix ? key.StartsWith(Key, StringComparison.Ordinal) : key == Key;
    }
}
