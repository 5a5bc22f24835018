namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>Words that several pages use.</summary>
internal static class Wording
{
    public static string Capitalised(string text) => text == "" ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Such as "not permitted".</summary>
    public static string Spaced(string name) => name.Replace('-', ' ');

    public static string KindOf(ReleaseReport release) => release.Kind == ReleaseKind.Workflow ? "Rules" : "Factors";

    /// <summary>Such as "Rules from 1 April 2030".</summary>
    public static string KindAndDate(ReleaseReport release) =>
        $"{KindOf(release)} from {Display.Date(release.EffectiveFrom)}";
}
