namespace Pensions.Rules.Server.Pages.Audit;

[Authorize(Policies.RecordReader)]
internal sealed class SearchModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnGetAsync() => SearchAsync(new RecordCriteria());

    public Task<IActionResult> OnPostAsync()
    {
        var criteria = Search.Read();
        return SubmitAsync(() => SearchAsync(criteria));
    }

    protected override Task LoadAsync() => LoadOptionsAsync();

    private async Task<IActionResult> SearchAsync(RecordCriteria criteria)
    {
        Found = await FindAsync(criteria, Form[BeforeField] is { } id ? new RecordId(id) : null);
        return await ShowAsync();
    }
}
