using Pensions.Rules.Server.Endpoints;

namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>
/// The search for records, with an auditor's other forms. It is posted, so that no reference goes in an address.
/// </summary>
internal abstract class AuditPage(IPensionsService pensions) : SitePage
{
    /// <summary>What the button for older records sends.</summary>
    public const string BeforeField = "before";

    /// <summary>What the boxes for more releases send.</summary>
    protected const string AlsoField = "also";

    private const int RecordsOnPage = 20;

    private IEnumerable<string> calculationNames = [];
    private IEnumerable<AnswerOption> releases = [];
    private IEnumerable<AnswerOption> upgrade = [];

    public bool IsAuditor => May(Policies.Auditor);

    public override string Title => IsAuditor ? "Audit" : "Your records";

    public RecordPage Found { get; protected set; } = new([], Next: null);

    public SearchFields Search => new(Form, calculationNames, releases);

    public FormField Affected =>
        new(Form, "affected", "Backdated or withdrawn release", Control.Select)
        {
            Options = Choices.After("Choose one", upgrade.Concat(releases)),
        };

    public ReleaseBoxes AlsoAffected => new(AlsoField, "Releases to take with it, as one change", [.. releases]);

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
        Found = await FindAsync(new RecordCriteria(), before: null);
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
    }

    protected Task<RecordPage> FindAsync(RecordCriteria criteria, RecordId? before) =>
        Audit.SearchAsync(
            new RecordSearch(criteria) { Before = before, Limit = RecordsOnPage },
            OwnerOfRecords,
            Aborted
        );

    protected async Task<IActionResult> StartJobAsync(JobRequest request) =>
        SeeOther.Job(await pensions.Jobs.SubmitAsync(request, Actor, Aborted));

    protected async Task<IActionResult> DownloadPackAsync(IReadOnlyList<RecordId> ids, RecordCriteria criteria)
    {
        try
        {
            var request = new PackRequest(Downloads.EvidencePack(Response)) { Ids = ids, Criteria = criteria };
            await Audit.ExportAsync(request, progress: null, Aborted);
            return new EmptyResult();
        }
        catch (PensionsException) when (!Response.HasStarted)
        {
            // The page that says why must not be saved as the pack.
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
}
