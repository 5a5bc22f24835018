using Pensions.Rules.Server.Endpoints;

namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>The search for records, with the forms for corrections and for proving the ledger.</summary>
internal abstract class AuditPage(IPensionsService pensions) : SitePage
{
    /// <summary>What the boxes for more releases send.</summary>
    protected const string AlsoField = "also";

    private const int RecordsOnPage = 20;

    private static readonly TimeSpan LongestWaitForCorrections = TimeSpan.FromSeconds(3);

    private IEnumerable<string> calculationNames = [];
    private IEnumerable<AnswerOption> releases = [];
    private IEnumerable<AnswerOption> upgrade = [];

    public bool IsAuditor => May(Policies.Auditor);

    public bool IsCorrector => May(Policies.Corrector);

    public override string Title => IsCorrector ? "Audit" : "Your records";

    public RecordPage Found { get; protected set; } = new([], Next: null);

    public bool CanDownload => Found.Records.Count > 0 && !Search.IsPrefix.IsAnswered;

    /// <summary>What leads back to these results, and to the pages on either side.</summary>
    public SearchAddress Address { get; protected set; } = SearchAddress.Everything;

    /// <summary>Null while they are still being counted.</summary>
    public CorrectionList? Corrections { get; private set; }

    public SearchFields Search => new(Form, calculationNames, releases);

    public FormField Affected =>
        new(Form, "affected", "Backdated or withdrawn release", Control.Select)
        {
            Options = Choices.After("Choose one", upgrade.Concat(releases)),
        };

    public ReleaseBoxes AlsoAffected =>
        new(AlsoField, "Releases to take with it, as one change", [.. releases])
        {
            Ticked = Form[AlsoField]?.Split(',') ?? [],
        };

    public FormField EarlierCheckpoint => new(Form, "checkpoint", "An earlier checkpoint (optional)", Control.File);

    public FormField Receipt =>
        new(Form, "receipt", "A receipt (optional)") { Hint = "From the foot of a calculation sheet." };

    protected IAuditService Audit => pensions.Audit;

    public static string NameOf(RecordSummary record) =>
        record.Reference ?? (record.Erased ? "Erased" : "No reference");

    /// <summary>Shows the latest records, unless a page has its own search.</summary>
    protected override async Task LoadAsync()
    {
        await LoadOptionsAsync();
        Found = await FindAsync(new RecordSearch(new RecordCriteria()));
    }

    protected async Task LoadOptionsAsync()
    {
        var calculations = await pensions.Calculations.ListBrieflyAsync(onDate: null, Aborted);
        calculationNames = calculations.Calculations.Select(calculation => calculation.Name);

        var all = await pensions.Releases.ListAsync(cancellationToken: Aborted);
        var everApproved = all.Releases.Where(release => release.Approved is not null);
        var asImported = everApproved.OrderBy(release => release.Imported.At).ThenBy(release => release.Kind);
        releases = asImported.Reverse().Select(OptionFor);
        if (everApproved.Any(release => release.FromUpgrade == true))
        {
            upgrade = [new AnswerOption(ReleaseId.Upgrade.Value, "All that upgrades have brought")];
        }

        if (IsCorrector)
        {
            Corrections = await CountCorrectionsAsync();
        }
    }

    protected Task<RecordPage> FindAsync(RecordSearch search) =>
        Audit.SearchAsync(search with { Limit = RecordsOnPage }, OwnerOfRecords, Aborted);

    /// <summary>If none was chosen, this notes the error.</summary>
    protected ReleaseId[] ChosenReleases()
    {
        var chosen = ReleaseSelection.FromField(Affected.Text).Ids;
        ReleaseId[] all = [.. chosen, .. ReleaseSelection.FromField(Form[AlsoField]).Ids];
        if (all.Length == 0)
        {
            Affected.Refuse("Choose the release.");
        }

        return all;
    }

    protected async Task<IActionResult> StartJobAsync(JobRequest request) =>
        SeeOther.Job(await pensions.Jobs.SubmitAsync(request, Actor, Aborted));

    protected Task<IActionResult> DownloadPackAsync(RecordSearch search) =>
        DownloadAsync(() =>
            Audit.ExportAsync(PackRequest.For(search, Downloads.EvidencePack(Response)), progress: null, Aborted)
        );

    /// <param name="write">Writes a file as the answer's body.</param>
    protected async Task<IActionResult> DownloadAsync(Func<Task> write)
    {
        try
        {
            await write();
            return new EmptyResult();
        }
        catch (PensionsException) when (!Response.HasStarted)
        {
            // The page that says why must not be saved as the file.
            Response.ContentType = null;
            Response.Headers.ContentDisposition = default;
            throw;
        }
    }

    private static AnswerOption OptionFor(ReleaseReport release)
    {
        var kind = release.Kind == ReleaseKind.Workflow ? "rules" : "factors";
        var note = release.IsLive() ? release.Id.Value : "withdrawn";
        return new AnswerOption(
            release.Id.Value,
            $"{release.Name}, {kind} from {Display.Date(release.EffectiveFrom)} ({note})"
        );
    }

    private async Task<CorrectionList?> CountCorrectionsAsync()
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(Aborted);
        patience.CancelAfter(LongestWaitForCorrections);
        try
        {
            return await Audit.ListCorrectionsAsync(patience.Token);
        }
        catch (OperationCanceledException) when (!Aborted.IsCancellationRequested)
        {
            return null;
        }
    }
}
