namespace Pensions.Rules.Server.Pages.Releases;

/// <summary>Chooses releases for another store, and shows all that the export will hold.</summary>
[Authorize(Policies.Reviewer)]
internal sealed class ExportModel(IReleaseService releases) : SitePage
{
    /// <summary>A hidden field, since a form with nothing ticked would otherwise send nothing.</summary>
    public const string SentField = "sent";

    [FromQuery(Name = ReleaseSelection.Parameter)]
    public string[] Ids { get; set; } = [];

    public override string Title => "Export releases";

    /// <summary>Null until some releases have been chosen.</summary>
    public ReleasePackage? Package { get; private set; }

    public List<ReleaseBoxes> Boxes { get; private set; } = [];

    public FormField WithDependencies =>
        new(Form, "withDependencies", "Add every workflow and factor release that they need", Control.Checkbox);

    public string DownloadPath =>
        $"/releases/export.zip?{Selection.Query}&withDependencies={(WithDependencies.IsAnswered ? "true" : "false")}";

    private ReleaseSelection Selection => ReleaseSelection.Of(Ids);

    public static string Describe(PackagedRelease release)
    {
        var kind = release.Kind == ReleaseKind.Workflow ? "Rules" : "Factors";
        var words = $"{kind} from {Display.Date(release.EffectiveFrom)}, {release.Id}";
        return release.NeededBy is { } other ? $"{words}. Needed by {other}." : words;
    }

    public async Task<IActionResult> OnGetAsync()
    {
        Form.Fill(Request.Query);
        if (Selection.Ids.Length > 0)
        {
            var request = new PackageRequest(Selection.Ids) { WithDependencies = WithDependencies.IsAnswered };
            Package = await releases.ExportTogetherAsync(request, Aborted);
            return Page();
        }

        if (Form[SentField] is null)
        {
            Form.Suggest(WithDependencies.Name, FormField.Ticked);
        }
        else
        {
            Form.AddError(new FormError(null, "Tick at least one release."));
        }

        return await ShowAsync();
    }

    protected override async Task LoadAsync()
    {
        var list = await releases.ListAsync(cancellationToken: Aborted);
        var offered = list.Releases.Where(release => release.IsLive() || release.IsWaiting());
        var groups = offered.OrderBy(release => release.Kind).GroupBy(Wording.KindOf);
        Boxes = [.. groups.Select(group => new ReleaseBoxes(ReleaseSelection.Parameter, group.Key, OptionsFor(group)))];
    }

    private static List<AnswerOption> OptionsFor(IEnumerable<ReleaseReport> releases) =>
        [.. releases.Select(release => new AnswerOption(release.Id.Value, LabelOf(release)))];

    private static string LabelOf(ReleaseReport release)
    {
        var status = Wording.Spaced(release.Status.Name());
        var from = Display.Date(release.EffectiveFrom);
        return $"{release.Name}, from {from} ({release.Id}, {status}). Imported by {release.Imported.By}.";
    }
}
