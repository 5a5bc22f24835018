namespace Pensions.Rules.Server.Pages.Releases;

/// <summary>The list of releases and suspensions, with the forms that upload and suspend.</summary>
internal abstract class ReleasesPage(IReleaseService releases, ICalculationService calculations) : SitePage
{
    /// <summary>What the buttons that resume a calculation send its name as.</summary>
    public const string ResumedField = "name";

    private IReadOnlyList<string> setNames = [];
    private IEnumerable<string> calculationNames = [];

    public override string Title => "Releases";

    public ReleaseList List { get; private set; } = null!;

    public IReadOnlyList<ReleaseReport> Waiting => [.. List.Releases.Where(release => release.IsWaiting())];

    public IReadOnlyList<ReleaseReport> UpgradeDrafts => [.. Waiting.Where(release => release.IsUpgradeDraft())];

    public IEnumerable<ReleaseReport> OthersWaiting => Waiting.Where(release => !release.IsUpgradeDraft());

    public LedgerPosition? Seen => SeenField.ToSend(Form, List.Position, WasRefused);

    public ReleaseBoxes ToReview => ReleaseBoxes.ToReview(Waiting);

    public IEnumerable<IGrouping<string, ReleaseReport>> ByKind =>
        List.Releases.OrderBy(release => release.Kind).GroupBy(Wording.KindOf);

    public FormField Files =>
        new(Form, "files", "Files", Control.Files)
        {
            Hint =
                "GAD’s workbook, or a spreadsheet for each table. For rules, choose workflow.json and examples.json. "
                + "For an export, choose its zip file. To change only a constant, choose none.",
        };

    public FormField Set =>
        new(Form, "set", "Factor set", Control.Select)
        {
            Hint = "Rules, and a folder with a release.json, name their own.",
            Options = Choices.After("Choose one", setNames),
        };

    public FormField NewSet => new(Form, "newSet", "Name of the new set") { Hint = "Like scheme/topic." };

    public FormField Calculation =>
        new(Form, "calculation", "Calculation", Control.Select)
        {
            Options = Choices.After("Choose one", calculationNames),
        };

    public FormField SuspendFrom => new(Form, "from", "For effective dates from", Control.Date);

    public FormField SuspensionReason =>
        new(Form, "suspension", "Reason") { Hint = "Everyone who asks for this calculation will see it." };

    protected IReleaseService Releases => releases;

    protected string CalculationToResume => Form[ResumedField] ?? "";

    private Dictionary<string, SuspensionReport> LatestSuspensions =>
        field ??= List.Suspensions.GroupBy(each => each.Calculation).ToDictionary(all => all.Key, all => all.Last());

    /// <summary>Several requests may be on the page, so each has a field of its own.</summary>
    public FormField RejectionOf(string calculation) =>
        new(Form, "rejection-" + calculation.Replace('/', '_'), "Reason for rejecting");

    public bool IsOwn(WaitingResumption request) => request.RequestedBy?.IsSamePerson(Actor) == true;

    /// <summary>One request lifts all of a calculation's suspensions, so it is offered once, beside the latest.</summary>
    public bool OffersToResume(SuspensionReport suspension) =>
        suspension.Status == SuspensionStatus.Suspended
        && May(Policies.Manager)
        && ReferenceEquals(suspension, LatestSuspensions[suspension.Calculation]);

    protected override async Task LoadAsync()
    {
        List = await releases.ListAsync(cancellationToken: Aborted);
        setNames = await releases.ListSetNamesAsync(Aborted);
        var listed = await calculations.ListBrieflyAsync(onDate: null, Aborted);
        calculationNames = listed.Calculations.Select(calculation => calculation.Name);
    }

    /// <summary>Makes a change to a suspension, and goes to the list of them.</summary>
    protected Task<IActionResult> ChangeSuspensionAsync(Func<Task> change) =>
        SubmitAsync(async () =>
        {
            await change();
            return new SeeOther("/releases#suspensions");
        });
}
