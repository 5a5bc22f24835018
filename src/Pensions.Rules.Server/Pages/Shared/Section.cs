namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>A part of the site, in the bar at the top of each page.</summary>
internal sealed record Section(string Label, string Path, string Policy)
{
    public static IEnumerable<Section> OpenTo(ClaimsPrincipal user)
    {
        Section[] all =
        [
            new("Calculate", "/calculate", Policies.Caller),
            new("Batch", "/batches", Policies.Caller),
            new("Factors", "/factors", Policies.AnyRole),
            new("Releases", "/releases", Policies.Reviewer),
            new("Rules", "/rules", Policies.AnyRole),
            new(user.Meets(Policies.Corrector) ? "Audit" : "Records", "/audit", Policies.RecordReader),
            new("Changes", "/changes", Policies.AnyRole),
            new("Erase", "/erase", Policies.Eraser),
        ];
        return all.Where(section => user.Meets(section.Policy));
    }

    /// <summary>The value of its link's <c>aria-current</c>.</summary>
    public string? CurrentAt(PathString path) => path.StartsWithSegments(Path) ? "true" : null;
}
