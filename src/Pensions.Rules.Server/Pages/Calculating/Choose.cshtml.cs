namespace Pensions.Rules.Server.Pages.Calculating;

[Authorize(Policies.Caller)]
internal sealed class ChooseModel(ICalculationService calculations) : SitePage
{
    public override string Title => "Calculate";

    public CalculationCards Cards { get; private set; } = null!;

    public IReadOnlyList<NeedView> Needs { get; private set; } = [];

    public string Day => Display.Date(Cards.List.On);

    public async Task OnGetAsync(string? on)
    {
        var date = OnDate.Read(on);
        var list = await calculations.ListAsync(date, Aborted);
        Cards = new CalculationCards(list, "/calculate", date);
        Needs = NeedView.AllOf(list);
    }
}
