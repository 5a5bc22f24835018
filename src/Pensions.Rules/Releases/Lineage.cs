namespace Pensions.Rules.Releases;

/// <summary>
/// The releases that govern one workflow, table or constant in turn. Of several with one date, it has only the one
/// that was approved last.
/// </summary>
internal sealed class Lineage
{
    private readonly List<Release> releases = [];
    private readonly List<LocalDate> dates = [];

    /// <param name="approved">In the order of approval.</param>
    public Lineage(IEnumerable<Release> approved)
    {
        foreach (var release in approved)
        {
            Add(release);
        }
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

    /// <summary>As if these had just been approved.</summary>
    public Lineage With(IEnumerable<Release> more)
    {
        var added = more.ToList();
        if (added.Count == 0)
        {
            return this;
        }

        var longer = new Lineage([]);
        longer.releases.AddRange(releases);
        longer.dates.AddRange(dates);
        added.ForEach(longer.Add);
        return longer;
    }

    /// <summary>Most releases are approved in the order of their dates, and need no search.</summary>
    private void Add(Release release)
    {
        var date = release.EffectiveFrom;
        var isLatest = dates.Count == 0 || date > dates[^1];
        var found = isLatest ? ~dates.Count : dates.BinarySearch(date);
        if (found >= 0)
        {
            releases[found] = release;
            return;
        }

        dates.Insert(~found, date);
        releases.Insert(~found, release);
    }

    private int CountBegunBy(LocalDate date)
    {
        var found = dates.BinarySearch(date);
        return found >= 0 ? found + 1 : ~found;
    }
}
