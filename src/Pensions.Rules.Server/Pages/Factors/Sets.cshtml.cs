namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>Every factor set, with what is in force when; or the whole history of one.</summary>
[Authorize(Policies.AnyRole)]
internal sealed class SetsModel(IFactorService factors) : SitePage
{
    /// <summary>Of each set, so that the page does not grow with the store.</summary>
    private const int LatestShown = 8;

    private LocalDate today;

    public override string Title => "Factors";

    public FormField KnownAt => FactorFields.KnownAt(Form);

    public string? Set => Form["set"];

    public IReadOnlyList<FactorSet> Sets { get; private set; } = [];

    public Timeline Timeline { get; private set; } = null!;

    /// <summary>Says that the page is of an earlier time. Null if it is not.</summary>
    public string? Past { get; private set; }

    public string PresentPath => "/factors" + Query(Set, knownAt: null);

    /// <summary>Shorter names come first, so that T2 is before T10. What follows a hyphen does not count.</summary>
    public static IEnumerable<string> TablesOf(FactorSet set) => set.Tables.OrderBy(name => name.Split('-')[0].Length);

    /// <param name="set">Null for every set.</param>
    public string PathOf(string? set) => "/factors" + Query(set, KnownAt.Text);

    public string PathOf(FactorSet set, string item)
    {
        var query = Query(set: null, KnownAt.Text);
        if (DateToShow(set, item) is { } date)
        {
            query = query.Add("on", Display.Iso(date));
        }

        return $"/factors/{set.Name}/{item}{query}";
    }

    public async Task<IActionResult> OnGetAsync()
    {
        Form.Fill(Request.Query);
        try
        {
            Show(await factors.GetTimelineAsync(ReadRequest(), Aborted));
        }
        catch (PensionsException e) when (e.Failure == Failure.Refused)
        {
            Form.AddRefusal(e, KnownAt.Name);
        }

        return await ShowAsync();
    }

    private static QueryString Query(string? set, string? knownAt)
    {
        var query = set is null ? QueryString.Empty : QueryString.Create("set", set);
        return knownAt is null ? query : query.Add("knownAt", knownAt);
    }

    private static string PastOf(FactorSetList list) =>
        list.KnownAt is { } time
            ? $"This is as it was known then, after the change of {Display.Time(time)}."
            : "The store had not been created then.";

    /// <summary>Null if it is in force today. Otherwise the date on which it next starts, or else last did.</summary>
    private LocalDate? DateToShow(FactorSet set, string item)
    {
        var periods = set.InForce.Where(each => each.Item == item).SelectMany(each => each.Periods).ToList();
        var notEnded = periods.Find(period => period.Until is null || period.Until > today);
        if (notEnded is null)
        {
            return periods.LastOrDefault()?.From;
        }

        return notEnded.From > today ? notEnded.From : null;
    }

    private TimelineRequest ReadRequest() =>
        new()
        {
            KnownAt = FactorFields.Read(KnownAt),
            Set = Set,
            Latest = Set is null ? LatestShown : null,
        };

    private void Show(FactorSetList list)
    {
        Sets = list.Sets;
        today = list.Today;
        Timeline = new Timeline(list);
        Past = KnownAt.IsAnswered ? PastOf(list) : null;
    }
}
