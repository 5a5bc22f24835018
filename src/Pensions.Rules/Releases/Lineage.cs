namespace Pensions.Rules.Releases;

/// <summary>
/// The releases that govern one workflow, table or constant in turn. Of several with one date, it has only the one
/// that was approved last.
/// </summary>
internal sealed class Lineage
{
    private readonly Release[] releases;
    private readonly LocalDate[] dates;

    /// <param name="approved">In the order of approval.</param>
    public Lineage(IEnumerable<Release> approved)
    {
        var byDate = new Dictionary<LocalDate, Release>();
        foreach (var release in approved)
        {
            byDate[release.EffectiveFrom] = release;
        }

        dates = [.. byDate.Keys];
        releases = [.. byDate.Values];
        Array.Sort(dates, releases);
    }

    public static Lineage None { get; } = new([]);

    /// <summary>The earliest first.</summary>
    public IReadOnlyList<Release> Releases => releases;

    public Release? On(LocalDate date) => releases.ElementAtOrDefault(CountBegunBy(date) - 1);

    /// <summary>The first that takes effect later than the date.</summary>
    public Release? After(LocalDate date) => releases.ElementAtOrDefault(CountBegunBy(date));

    /// <summary>From the date until the next release takes over.</summary>
    public DateSpan SpanFrom(LocalDate date) => new(date, After(date)?.EffectiveFrom ?? LocalDate.MaxIsoValue);

    /// <summary>The span's first date, and each later one in it on which a release takes over.</summary>
    public IEnumerable<LocalDate> DatesIn(DateSpan span)
    {
        if (span.IsEmpty)
        {
            return [];
        }

        var later = dates.Skip(CountBegunBy(span.From)).TakeWhile(date => date < span.Until);
        return later.Prepend(span.From);
    }

    private int CountBegunBy(LocalDate date)
    {
        var found = dates.AsSpan().BinarySearch(date);
        return found >= 0 ? found + 1 : ~found;
    }
}
