namespace Pensions.Rules.Server.Pages;

/// <summary>The <c>on</c> in a page's address: the date whose rules to show. Without it, they are today's.</summary>
internal static class OnDate
{
    public static LocalDate? Read(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : TypedText.RequireDate(text, "on");

    public static string AddTo(string path, LocalDate? on) =>
        on is { } date ? path + QueryString.Create("on", Display.Iso(date)) : path;
}
