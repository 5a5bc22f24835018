namespace Pensions.Rules.Server.Pages.Workflows;

[Authorize(Policies.AnyRole)]
internal sealed class ChooseModel(ICalculationService calculations) : SitePage
{
    public override string Title => "Rules";

    public CalculationCards Cards { get; private set; } = null!;

    public async Task OnGetAsync(string? on)
    {
        var date = OnDate.Read(on);
        Cards = new CalculationCards(await calculations.ListAsync(date, Aborted), "/rules", date);
    }
}
