namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>The questions that the review of one release and a joint review both ask.</summary>
internal static class DecisionFields
{
    /// <summary>A hidden field, which says that the page showed warnings.</summary>
    public const string HasWarnings = "hasWarnings";

    public static FormField Cases(FormState form) =>
        new(form, "cases", "File of cases (optional)", Control.File)
        {
            Hint = "With no file, the recorded cases are tried. Nothing is recorded.",
        };

    public static FormField AcceptWarnings(FormState form) =>
        new(form, "acceptWarnings", "Why the warnings can be accepted") { Hint = "This is kept in the ledger." };

    public static FormField Rejection(FormState form) => new(form, "rejection", "Reason for rejecting");

    /// <summary>If the page showed warnings and no reason was given, this notes the error.</summary>
    public static void RequireAcceptance(FormState form)
    {
        if (form[HasWarnings] is not null)
        {
            AcceptWarnings(form).Require("Say why the warnings can be accepted.");
        }
    }
}
