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

    /// <summary>What tells a release in a list from others of its name and date.</summary>
    public static string Particulars(ReleaseReport release)
    {
        var request = ReleaseSentences.Waiting(release) ?? ReleaseSentences.Items(release.Items);
        string?[] parts = [release.Id.Value, request, ReleaseSentences.Replaced(release)];
        return string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }
}
