namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>A search is posted, so that no reference goes in an address, and is then shown at an address without one.</summary>
[Authorize(Policies.RecordReader)]
internal sealed class SearchModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnGetAsync()
    {
        Search.FillWithoutMemberData(Request.Query);
        return SubmitAsync(ShowAddressAsync);
    }

    public Task<IActionResult> OnPostAsync()
    {
        var search = Search.Read();
        return SubmitAsync(() => GoToResultsAsync(search));
    }

    protected override Task LoadAsync() => LoadOptionsAsync();

    private RecordId? IdIn(string parameter) => (string?)Request.Query[parameter] is { } id ? new RecordId(id) : null;

    private async Task<IActionResult> GoToResultsAsync(RecordSearch search)
    {
        Found = await FindAsync(search);
        if (Found.Records is not [var first, ..])
        {
            return await ShowAsync();
        }

        return new SeeOther(SearchAddress.Of(search, Search, first).FirstPage);
    }

    private async Task<IActionResult> ShowAddressAsync()
    {
        Form[Search.Reference.Name] = IdIn(SearchAddress.Record)?.Value;
        var member = IdIn(SearchAddress.Member) is { } id ? await FillInMemberAsync(id) : null;
        var search = Search.Read();
        if (!Form.HasErrors)
        {
            Address = SearchAddress.Of(search, Search, member);
            Found = await FindAsync(
                search with
                {
                    Before = IdIn(SearchAddress.Before),
                    After = IdIn(SearchAddress.After),
                }
            );
        }

        return await ShowAsync();
    }

    private async Task<RecordSummary> FillInMemberAsync(RecordId id)
    {
        var found = await FindAsync(new RecordSearch(new RecordCriteria()) { Id = id });
        if (found.Records is not [{ Reference: { } reference } member])
        {
            throw new PensionsException(Failure.NotFound, "That search cannot be shown again. Enter the reference.");
        }

        var isPrefix = int.TryParse(Request.Query[SearchAddress.Start], CultureInfo.InvariantCulture, out var length);
        Form[Search.Reference.Name] = isPrefix ? SearchAddress.StartOf(reference, length) : reference;
        Form[Search.IsPrefix.Name] = isPrefix ? FormField.Ticked : null;
        return member;
    }
}
