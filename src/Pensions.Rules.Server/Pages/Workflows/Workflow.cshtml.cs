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

    public IEnumerable<StepView> Steps => Rules.Steps.Select(step => new StepView(step, request.On));

    public IEnumerable<InputDescription> Inputs => Rules.Inputs.SelectMany(WithItsFields);

    public string ConstantsHeading => request.On is { } date ? $"Constants on {Display.Date(date)}" : "Constants today";

    public IEnumerable<Fact> Outputs => Rules.Outputs.Select(output => new Fact(output.Label, output.Name));

    public async Task OnGetAsync(string scheme, string name, string? on, string? release)
    {
        request = new RulesRequest($"{scheme}/{name}")
        {
            On = OnDate.Read(on),
            Release = release is null ? null : new ReleaseId(release),
        };
        Rules = await calculations.GetRulesAsync(request, Aborted);
    }

    private static IEnumerable<InputDescription> WithItsFields(InputDescription input)
    {
        var fields = input.Fields ?? [];
        return [input, .. fields.Select(each => each with { Name = $"{input.Name}.{each.Name}" })];
    }
}
