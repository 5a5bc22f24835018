namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>Works a recorded case again, as it was or with corrected inputs.</summary>
[Authorize(Policies.Corrector)]
internal sealed class RecalculateModel(ICalculationService calculations, IAuditService audit) : CasePage(calculations)
{
    /// <summary>What the button on a record's page sends, with no inputs.</summary>
    public const string AsRecorded = "as-recorded";

    [FromRoute]
    public string Id { get; set; } = "";

    public override string Caption => "Recalculate with corrected inputs";

    public override bool IsCorrection => true;

    protected override string TargetPath => $"/records/{Id}/recalculate";

    public async Task<IActionResult> OnGetAsync(string? on)
    {
        var result = await audit.GetAsync(new RecordId(Id), OwnerOfRecords, Aborted);
        if (!new RecordRights(result, User).IsOpen)
        {
            return new SeeOther($"/records/{result.Id}");
        }

        // A corrected date may have led to another release's questions than the record's own.
        if (Form.IsRestored)
        {
            await OpenFormAsync(result.Calculation, OnDate.Read(on));
            return Page();
        }

        await OpenFormAsync(await FindCaseAsync());
        Answers.Faults.AddChecks(result.Notices);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(string? on)
    {
        var recorded = await FindCaseAsync();
        if (Form[ActionField] == AsRecorded)
        {
            await OpenFormAsync(recorded);
            return await SubmitAsync(() => RecalculateAsync(corrected: null));
        }

        await OpenFormAsync(recorded.Calculation, OnDate.Read(on));
        if (Answers.EditRows(Form[ActionField]))
        {
            return await ShowAsync();
        }

        await RequireFormOfCaseAsync(recorded.IsDateOverridden ? recorded.EffectiveDate : null);
        var corrected = Answers.Read();
        return await SubmitAsync(() => RecalculateAsync(corrected));
    }

    private Task<RecordedCase> FindCaseAsync() => audit.GetCaseAsync(new RecordId(Id), OwnerOfRecords, Aborted);

    private async Task<IActionResult> RecalculateAsync(CaseInput? corrected)
    {
        var request = new RecalculateRequest(new RecordId(Id)) { Case = corrected };
        var done = await audit.RecalculateAsync(request, Actor, Aborted);
        if (done.Id is null)
        {
            Answers.Faults.AddErrors(done.New.Problems);
            return await ShowAsync();
        }

        return new SeeOther($"/records/{done.Id}/comparison");
    }
}
