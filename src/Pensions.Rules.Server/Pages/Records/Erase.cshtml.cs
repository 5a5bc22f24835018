namespace Pensions.Rules.Server.Pages.Records;

[Authorize(Policies.Eraser)]
internal sealed class EraseModel(IAuditService audit) : SitePage
{
    public override string Title => "Erase personal data";

    /// <summary>Null until an erasure has been made.</summary>
    public ErasureReport? Report { get; private set; }

    public FormField Reference => new(Form, "reference", "Reference");

    public FormField Reason =>
        new(Form, "reason", "Reason") { Hint = "This is kept for ever, so it must not identify the member." };

    public FormField Sure => new(Form, "sure", "I understand that this cannot be undone", Control.Checkbox);

    public Task<IActionResult> OnGetAsync() => ShowAsync();

    public Task<IActionResult> OnPostAsync()
    {
        var reference = Reference.Require("Enter the reference to erase.");
        var reason = Reason.Require("Give the reason.");
        Sure.Require("Confirm that this cannot be undone.");
        return SubmitAsync(() => EraseAsync(new EraseRequest(reason) { References = [reference] }));
    }

    private async Task<IActionResult> EraseAsync(EraseRequest request)
    {
        Report = await audit.EraseAsync(request, Actor, Aborted);
        if (!Report.Complete)
        {
            throw new ProblemException(Problem.IncompleteErasure());
        }

        return Page();
    }
}
