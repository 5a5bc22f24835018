namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>A table or a constant, as in force on a date and as known at a time.</summary>
[Authorize(Policies.AnyRole)]
internal sealed class TableModel(IFactorService factors) : FactorPage
{
    public FormField On => new(Form, "on", "In force on", Control.Date);

    public FormField KnownAt => FactorFields.KnownAt(Form);

    /// <param name="on">A link gives the date whole, and the form gives it in three boxes.</param>
    public async Task<IActionResult> OnGetAsync(string scheme, string name, string table, string? on)
    {
        Form.Fill(Request.Query);
        var request = new FactorRequest($"{scheme}/{name}", table) { On = On.ReadDate() ?? OnDate.Read(on) };
        Report = await FindAsync(request);
        if (!On.IsAnswered)
        {
            Form.SetDate(On.Name, Report.On);
        }

        return await ShowAsync();
    }

    /// <summary>If the known-at is refused, the page still needs the table's title.</summary>
    private async Task<FactorReport> FindAsync(FactorRequest request)
    {
        try
        {
            return await factors.FindAsync(request with { KnownAt = FactorFields.Read(KnownAt) }, Aborted);
        }
        catch (PensionsException e) when (e.Failure == Failure.Refused)
        {
            Form.AddRefusal(e, KnownAt.Name);
            return await factors.FindAsync(request, Aborted);
        }
    }
}
