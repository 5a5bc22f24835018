namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>Starts a new case from a recorded one, which it may replace.</summary>
[Authorize(Policies.Caller)]
internal sealed class ChangeModel(ICalculationService calculations, IAuditService audit) : CasePage(calculations)
{
    public async Task<IActionResult> OnGetAsync(string id)
    {
        var record = new RecordId(id);
        var result = await audit.GetAsync(record, OwnerOfRecords, Aborted);
        if (result.Status == RecordStatus.Superseded)
        {
            return new SeeOther($"/records/{result.Id}");
        }

        await OpenFormAsync(await audit.GetCaseAsync(record, OwnerOfRecords, Aborted));
        Answers.Faults.AddChecks(new NoticeGroups(result).OnCase);
        Form[Quote.Name] = result.Status == RecordStatus.Quote ? FormField.Ticked : null;

        // Back fetches this page afresh, and the same change must not then be recorded twice.
        Form[FormId.Field] = $"change-{result.Id}";
        var rights = new RecordRights(result, User);
        Form[OldRecordField] = rights.HasAnswerToReplace ? result.Id : null;
        Form[OthersRecordField] = rights.MayReplace ? null : FormField.Ticked;
        return Page();
    }
}
