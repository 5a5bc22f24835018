namespace Pensions.Rules.Server.Pages.Workflows;

[Authorize(Policies.AnyRole)]
internal sealed class ChooseModel(ICalculationService calculations) : SitePage
{
    public override string Title => "Rules";

    public CalculationCards Cards { get; private set; } = null!;

    public async Task OnGetAsync(string? on)
    {
        var date = OnDate.Read(on);
        var list = await calculations.ListBrieflyAsync(date, Aborted);
        Cards = new CalculationCards(list, "/rules", date) { ShowsGuidance = true };
    }
}
