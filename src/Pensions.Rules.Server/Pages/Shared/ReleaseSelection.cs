namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>Several releases, as an address or a form's field carries them from one page to the next.</summary>
internal sealed record ReleaseSelection(ReleaseId[] Ids)
{
    /// <summary>What an address repeats, once for each.</summary>
    public const string Parameter = "id";

    /// <summary>This is also what joins the values of boxes that share a name.</summary>
    private const char Separator = ',';

    public static ReleaseSelection Upgrade { get; } = new([ReleaseId.Upgrade]);

    public bool IsUpgrade => Ids is [var only] && only == ReleaseId.Upgrade;

    public string Query => string.Join('&', Ids.Select(id => $"{Parameter}={Uri.EscapeDataString(id.Value)}"));

    public string ReviewPath => $"/releases/review?{Query}";

    public string FieldValue => string.Join(Separator, Ids);

    public static ReleaseSelection Of(IEnumerable<string> ids) =>
        new([.. ids.Where(id => !string.IsNullOrWhiteSpace(id)).Select(id => new ReleaseId(id))]);

    public static ReleaseSelection Of(AffectedReport report) => new([.. report.Releases ?? [report.Release]]);

    public static ReleaseSelection FromField(string? value) => Of((value ?? "").Split(Separator));

    public bool Includes(ReleaseReport release) =>
        Ids.Contains(release.Id) || (release.FromUpgrade == true && Ids.Contains(ReleaseId.Upgrade));
}
