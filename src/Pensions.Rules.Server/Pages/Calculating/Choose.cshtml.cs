namespace Pensions.Rules.Server.Pages.Calculating;

[Authorize(Policies.Caller)]
internal sealed class ChooseModel(ICalculationService calculations) : SitePage
{
    public override string Title => "Calculate";

    public CalculationCards Cards { get; private set; } = null!;

    public async Task OnGetAsync(string? on)
    {
        var date = OnDate.Read(on);
        Cards = new CalculationCards(await calculations.ListAsync(date, Aborted), "/calculate", date);
    }
}
