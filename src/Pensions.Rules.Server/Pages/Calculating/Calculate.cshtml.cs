using System.Security.Cryptography;

namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>Asks for a case, and works it.</summary>
[Authorize(Policies.Caller)]
internal sealed class CalculateModel(ICalculationService calculations) : CasePage(calculations)
{
    public async Task<IActionResult> OnGetAsync(string scheme, string name, string? on, string? example)
    {
        await OpenFormAsync($"{scheme}/{name}", OnDate.Read(on));
        if (FindExample(example) is { } chosen)
        {
            FillIn(chosen);
        }

        return await ShowAsync();
    }

    public async Task<IActionResult> OnPostAsync(string scheme, string name, string? on)
    {
        await OpenFormAsync($"{scheme}/{name}", OnDate.Read(on));
        if (Answers.EditRows(Form[ActionField]))
        {
            return await ShowAsync();
        }

        if (Form[OldRecordField] is not null)
        {
            Replaces.Require("Say whether the new answer replaces the old one.");
        }

        var asAt = AsAt.ReadDate();
        return await SubmitAsync(() => CalculateAsync(asAt));
    }

    private async Task<IActionResult> CalculateAsync(LocalDate? asAt)
    {
        var given = Answers.Read();
        var example = UnchangedExample(given, asAt);
        if (example is null)
        {
            await RequireFormOfCaseAsync(asAt);
        }

        if (Form.HasErrors)
        {
            return await ShowAsync();
        }

        var request = new CalculationRequest(Questions.Calculation, given)
        {
            EffectiveDate = asAt,
            Example = example?.Name,
            ExampleOn = example is null ? null : Questions.EffectiveFrom,
            Quote = Quote.IsAnswered,
            Replaces = ReplacedRecord(),
            Owner = OwnerOfRecords,
            IdempotencyKey = KeyOf(given, asAt),
        };
        var result = await Calculations.CalculateAsync(request, Actor, Aborted);
        if (result.Outcome == Outcome.Invalid)
        {
            Answers.Faults.AddErrors(result.Problems);
            return await ShowAsync();
        }

        return new SeeOther($"/records/{result.Id}");
    }

    private RecordId? ReplacedRecord() =>
        Replaces.Text == Replace && Form[OldRecordField] is { } id ? new RecordId(id) : null;

    private FormExample? FindExample(string? name) => Examples.FirstOrDefault(example => example.Name == name);

    private void FillIn(FormExample example)
    {
        Answers.Fill(example.Inputs);
        Form[ExampleField] = example.Name;
        if (example.EffectiveDate is { } date)
        {
            Form.SetDate(AsAt.Name, date);
        }
    }

    /// <summary>An example that is sent back as it was is run as that example, and so is a trial.</summary>
    private FormExample? UnchangedExample(CaseInput given, LocalDate? asAt)
    {
        if (FindExample(Form[ExampleField]) is not { } example || example.EffectiveDate != asAt)
        {
            return null;
        }

        var untouched = new CaseAnswers(Questions, new FormState());
        untouched.Fill(example.Inputs);
        return untouched.Read().Fingerprint() == given.Fingerprint() ? example : null;
    }

    /// <summary>
    /// A second click finds the first click's record, unless the case or the store's knowledge has changed.
    /// </summary>
    private string? KeyOf(CaseInput given, LocalDate? asAt)
    {
        if (Form[FormId.Field] is not { } formId)
        {
            return null;
        }

        var date = asAt is null ? null : Display.Iso(asAt.Value);
        var request = formId + given.Fingerprint() + date + Questions.Position + Quote.Text + Replaces.Text;
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(request)));
    }
}
