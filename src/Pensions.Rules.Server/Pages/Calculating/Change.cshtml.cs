namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>Starts a new case from a recorded one.</summary>
[Authorize(Policies.Caller)]
internal sealed class ChangeModel(ICalculationService calculations, IAuditService audit) : CasePage(calculations)
{
    public async Task OnGetAsync(string id) =>
        await OpenFormAsync(await audit.GetCaseAsync(new RecordId(id), OwnerOfRecords, Aborted));
}
