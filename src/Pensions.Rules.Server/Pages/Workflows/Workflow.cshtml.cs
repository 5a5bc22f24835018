namespace Pensions.Rules.Server.Pages.Workflows;

/// <summary>
/// A calculation's rules: the release in force on a date, or one that is named, which may be a draft.
/// </summary>
[Authorize(Policies.AnyRole)]
internal sealed class WorkflowModel(ICalculationService calculations) : SitePage
{
    private RulesRequest request = null!;

    public RulesDescription Rules { get; private set; } = null!;

    public override string Title => Rules.Title;

    public override string? Caption => Rules.Guidance;

    public ReleaseReport Release => Rules.Release;

    /// <summary>A release that was asked for by name need not be in force on the date.</summary>
    public RulesDate RulesDate =>
        new($"/rules/{Release.Name}", request.Release is null ? request.On : null, Rules.NextReleaseFrom)
        {
            ShownFrom = Release.EffectiveFrom,
        };

    public ClausesView About => new(Rules.Parts.About, request.On);

    /// <summary>Those that have anything in them.</summary>
    public IEnumerable<RulesSection> Sections
    {
        get
        {
            var parts = Rules.Parts;
            RulesSection[] sections =
            [
                SectionOf("steps", "Steps", parts.Steps),
                SectionOf("outputs", "Outputs", parts.Outputs),
                SectionOf("inputs", "Inputs", parts.Inputs),
                SectionOf("checks", "Checks on the inputs", parts.Checks),
                SectionOf("constants", ConstantsHeading, parts.Constants),
                SectionOf("sets", "Factor sets", parts.FactorSets),
            ];
            return sections.Where(section => section.View.Parts.Count > 0);
        }
    }

    private string ConstantsHeading =>
        request.On is { } date ? $"Constants on {Display.Date(date)}" : "Constants today";

    public async Task OnGetAsync(string scheme, string name, string? on, string? release)
    {
        request = new RulesRequest($"{scheme}/{name}")
        {
            On = OnDate.Read(on),
            Release = release is null ? null : new ReleaseId(release),
        };
        Rules = await calculations.GetRulesAsync(request, Aborted);
    }

    private RulesSection SectionOf(string id, string heading, IReadOnlyList<RulePart> parts) =>
        new(id, heading, new PartsView(parts, request.On));
}
