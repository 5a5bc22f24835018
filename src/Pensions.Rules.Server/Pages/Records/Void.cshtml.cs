namespace Pensions.Rules.Server.Pages.Records;

/// <summary>Shows which record is to be set aside, and asks why.</summary>
[Authorize(Policies.Voider)]
internal sealed class VoidModel(IAuditService audit) : SitePage
{
    [FromRoute]
    public string Id { get; set; } = "";

    public CalculationResult Result { get; private set; } = null!;

    public RecordRights Rights => new(Result, User);

    public override string Title => "Make a record void";

    public override string Caption => Result.Title;

    public FormField Reason =>
        new(Form, "reason", "Why it is void") { Hint = "It is kept for ever, so do not name the member." };

    public IEnumerable<Fact> Facts =>
        [
            new("Reference", Result.Reference),
            new(Sentences.LeadLabel(Result), Sentences.LeadValue(Result)),
            new("Id", Result.Id),
            new("Asked by", Result.AskedBy?.ToString()),
        ];

    public Task<IActionResult> OnGetAsync() => ShowAsync();

    public Task<IActionResult> OnPostAsync()
    {
        var reason = Reason.Require("Say why it is void.");
        return SubmitAsync(() => VoidAsync(reason), fieldAtFault: Reason);
    }

    protected override async Task LoadAsync() =>
        Result = await audit.GetAsync(new RecordId(Id), OwnerOfRecords, Aborted);

    private async Task<IActionResult> VoidAsync(string reason)
    {
        var request = new VoidRequest(new RecordId(Id), reason) { Owner = User.Caller().OwnerOfVoids };
        var voided = await audit.VoidAsync(request, Actor, Aborted);
        return new SeeOther($"/records/{voided.Id}");
    }
}
