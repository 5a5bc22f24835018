namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>The hidden field by which every decision says what its page showed.</summary>
internal static class SeenField
{
    public const string Name = "seen";

    /// <summary>If the form did not say, this notes the error.</summary>
    public static LedgerPosition? Require(FormState form)
    {
        var posted = Posted(form);
        if (posted is null)
        {
            form.AddError(new FormError(null, "That page was out of date. Read this one, and decide again."));
        }

        return posted;
    }

    /// <summary>
    /// A page that comes back only for a missing reason is not read again, so it goes on saying what was first seen.
    /// </summary>
    public static LedgerPosition? ToSend(FormState form, LedgerPosition? shown, bool wasRefused) =>
        wasRefused ? shown : Posted(form) ?? shown;

    private static LedgerPosition? Posted(FormState form) =>
        long.TryParse(form[Name], CultureInfo.InvariantCulture, out var position) ? new LedgerPosition(position) : null;
}
