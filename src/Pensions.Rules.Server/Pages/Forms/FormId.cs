namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>
/// A hidden field that is new each time a form is opened, so that a second click finds the first one's work.
/// </summary>
internal static class FormId
{
    public const string Field = "form-id";

    public static string New() => Guid.NewGuid().ToString("N");
}
