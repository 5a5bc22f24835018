namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>Starts a new case from a recorded one.</summary>
[Authorize(Policies.Caller)]
internal sealed class ChangeModel(ICalculationService calculations, IAuditService audit) : CasePage(calculations)
{
    public async Task OnGetAsync(string id)
    {
        var record = new RecordId(id);
        await OpenFormAsync(await audit.GetCaseAsync(record, OwnerOfRecords, Aborted));
        Form.AddChecks((await audit.GetAsync(record, OwnerOfRecords, Aborted)).Notices);
    }
}
