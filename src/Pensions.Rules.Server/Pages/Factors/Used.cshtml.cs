namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>
/// The table that a calculation read. The cell is named by its line of the working, because its row would put the
/// member's age in the address.
/// </summary>
[Authorize(Policies.RecordReader)]
internal sealed class UsedModel(IFactorService factors) : FactorPage
{
    private const int NoSuchLine = -1;

    [FromRoute]
    public string Id { get; set; } = "";

    /// <param name="line">Null if it is not a number.</param>
    public async Task OnGetAsync(int? line) =>
        Report = await factors.FindUsedAsync(new RecordId(Id), line ?? NoSuchLine, OwnerOfRecords, Aborted);
}
