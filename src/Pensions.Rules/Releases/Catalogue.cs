using System.Collections.Concurrent;
using Pensions.Rules.Runtime;

namespace Pensions.Rules.Releases;

/// <summary>
/// One state of knowledge. Of the releases in it, the one with the latest effective date on or before the date
/// applies, and on a tie the one approved last. Each table and constant resolves on its own.
/// </summary>
/// <param name="releases">Approved and not withdrawn, in the order of approval.</param>
/// <param name="lapsed">Workflows that are not in force here, but can still say whether a case is valid.</param>
internal sealed class Catalogue(
    IReadOnlyList<Release> releases,
    IReadOnlyList<Suspension> suspensions,
    IReadOnlyList<Release> lapsed
)
{
    private readonly ConcurrentDictionary<string, Calculation> calculations = new();
    private readonly ConcurrentDictionary<Subject, Lineage> lineages = new();

    public Catalogue(IReadOnlyList<Release> releases)
        : this(releases, [], []) { }

    public IReadOnlyList<Release> Releases => releases;

    /// <summary>Every date on which anything changes, in order.</summary>
    public LocalDate[] Changes => field ??= FindChanges();

    /// <summary>Every date on which any workflow changes, in order. Between two, each compiles the same.</summary>
    public LocalDate[] WorkflowChanges =>
        field ??= [.. Workflows.Select(release => release.EffectiveFrom).Distinct().Order()];

    public IEnumerable<string> WorkflowNames => NamesOf(Workflows);

    public IEnumerable<string> SetNames => NamesOf(FactorReleases);

    /// <summary>A suspension says nothing about what the rules and factors would give.</summary>
    public Catalogue Unsuspended
    {
        get
        {
            field ??= suspensions.Count == 0 ? this : new Catalogue(releases, [], lapsed);
            return field;
        }
    }

    /// <summary>One whose releases are the first of these, so that its lineages need not be found again.</summary>
    private Catalogue? Extends { get; init; }

    private List<Release> Workflows => field ??= [.. releases.Where(release => release.IsWorkflow)];

    private IEnumerable<Release> FactorReleases => releases.Where(release => !release.IsWorkflow);

    private ILookup<string, Release> ByName => field ??= releases.ToLookup(release => release.Name);

    /// <summary>As if these had just been approved.</summary>
    public Catalogue With(IEnumerable<Release> more)
    {
        var added = more.ToList();
        if (added.Count == 0)
        {
            return this;
        }

        if (added.Exists(releases.Contains))
        {
            return new Catalogue([.. releases.Except(added), .. added], suspensions, lapsed);
        }

        return new Catalogue([.. releases, .. added], suspensions, lapsed) { Extends = this };
    }

    /// <summary>As if these had been withdrawn.</summary>
    public Catalogue Without(Func<Release, bool> unwanted)
    {
        var gone = releases.Where(unwanted).ToList();
        var kept = releases.Where(release => !unwanted(release));
        return gone.Count == 0 ? this : new Catalogue([.. kept], suspensions, [.. lapsed, .. gone]);
    }

    /// <summary>The workflows that are one of these, or that read or call one, however indirectly.</summary>
    public HashSet<string> Dependants(IEnumerable<Release> changed)
    {
        var workflows = releases.Concat(lapsed).Where(release => release.IsWorkflow).ToList();
        var names = new HashSet<string>();
        foreach (var release in changed)
        {
            var affected = release.IsWorkflow
                ? [release]
                : workflows.FindAll(workflow => Reads(workflow, release.Name));
            names.UnionWith(affected.Select(workflow => workflow.Name));
        }

        while (workflows.Find(IsNewCaller) is { } caller)
        {
            names.Add(caller.Name);
        }

        return names;

        bool IsNewCaller(Release workflow) =>
            !names.Contains(workflow.Name) && workflow.Definition.Needs.Any(names.Contains);
    }

    /// <summary>How many of the changes have come by the date. All is the same on two dates with one count.</summary>
    public int StretchOf(LocalDate date)
    {
        var found = Changes.AsSpan().BinarySearch(date);
        return found >= 0 ? found + 1 : ~found;
    }

    public Release? Workflow(string name, LocalDate on) => Governing(workflow: true, name, item: null, on);

    public Provision Factor(string set, string item, LocalDate on) =>
        new(set, item, Governing(workflow: false, set, item, on));

    /// <param name="item">The table or the constant; null for a workflow.</param>
    public Release? Governing(bool workflow, string name, string? item, LocalDate on) =>
        LineageOf(workflow, name, item).On(on);

    /// <summary>An empty one is not kept, since callers may send any name.</summary>
    /// <param name="item">The table or the constant; null for a workflow.</param>
    public Lineage LineageOf(bool workflow, string name, string? item)
    {
        var subject = new Subject(workflow, name, item);
        if (lineages.TryGetValue(subject, out var known))
        {
            return known;
        }

        var found = Extends is null
            ? new Lineage(ByName[name].Where(subject.IsIn))
            : Extends.LineageOf(workflow, name, item).With(releases.Skip(Extends.Releases.Count).Where(subject.IsIn));
        return found.Releases.Count == 0 ? Lineage.None : lineages.GetOrAdd(subject, found);
    }

    /// <summary>That of a workflow, or that of each table and constant on which a factor release has a say.</summary>
    public IEnumerable<Lineage> LineagesOf(Release release) =>
        release.Subjects.Select(item => LineageOf(release.IsWorkflow, release.Name, item));

    /// <summary>The tables and constants that the set has on any date.</summary>
    public IEnumerable<string> ItemsOf(string set) =>
        ByName[set].SelectMany(release => release.Header.Items).Distinct();

    /// <summary>Each place where a workflow reads the set, whether or not any release supplies it.</summary>
    public IEnumerable<FactorUse> UsesOf(string set)
    {
        var readers = Workflows.Where(workflow => Reads(workflow, set));
        var uses = readers.SelectMany(reader => Plan.Link(this, reader, reader.EffectiveFrom).Workflow.AllUses);
        return uses.Where(use => use.Set == set);
    }

    /// <summary>The releases of a workflow that govern some date, the latest first.</summary>
    public Release[] Versions(string name) => [.. LineageOf(workflow: true, name, item: null).Releases.Reverse()];

    /// <summary>
    /// The dates that a workflow's release governs, cut wherever anything that it calls or borrows from changes. It
    /// compiles the same throughout each.
    /// </summary>
    public IEnumerable<DateSpan> SpansOf(Release workflow)
    {
        var own = LineagesOf(workflow).Single();
        if (own.On(workflow.EffectiveFrom) != workflow)
        {
            return [];
        }

        var whole = own.SpanFrom(workflow.EffectiveFrom);
        var changes = NeededBy(workflow).SelectMany(name => LineageOf(workflow: true, name, item: null).DatesIn(whole));
        var starts = changes.Append(whole.From).Distinct().Order().ToList();
        return starts.Zip(starts.Skip(1).Append(whole.Until), (start, end) => new DateSpan(start, end));
    }

    /// <summary>The release to check inputs against when none is in force.</summary>
    public Release? Earliest(string name) =>
        LineageOf(workflow: true, name, item: null).After(LocalDate.MinIsoValue)
        ?? lapsed.FirstOrDefault(release => release.IsWorkflow && release.Name == name);

    public Suspension? SuspensionOf(string name, LocalDate on) =>
        suspensions.LastOrDefault(suspension => suspension.Calculation == name && suspension.From <= on);

    /// <summary>Null if there is no such workflow. An unknown name is not kept, since callers may send any.</summary>
    public Calculation? Find(string name)
    {
        if (calculations.TryGetValue(name, out var known))
        {
            return known;
        }

        return Earliest(name) is null ? null : calculations.GetOrAdd(name, new Calculation(this, name));
    }

    private static bool Reads(Release workflow, string set) => workflow.Definition.Sets.Contains(set);

    private static IEnumerable<string> NamesOf(IEnumerable<Release> some) =>
        some.Select(release => release.Name).Distinct().Order(StringComparer.Ordinal);

    /// <summary>The names of all that it could call or borrow from on any date, however indirectly.</summary>
    private HashSet<string> NeededBy(Release workflow)
    {
        var names = new HashSet<string>();
        var pending = new Queue<string>(workflow.Definition.Needs);
        while (pending.TryDequeue(out var name))
        {
            if (!names.Add(name))
            {
                continue;
            }

            var versions = Versions(name).Append(Earliest(name)).OfType<Release>();
            foreach (var need in versions.SelectMany(version => version.Definition.Needs))
            {
                pending.Enqueue(need);
            }
        }

        return names;
    }

    private LocalDate[] FindChanges()
    {
        var releaseDates = releases.Select(release => release.EffectiveFrom);
        var suspensionDates = suspensions.Select(suspension => suspension.From);
        return [.. releaseDates.Union(suspensionDates).Order()];
    }

    private sealed record Subject(bool IsWorkflow, string Name, string? Item)
    {
        public bool IsIn(Release release) =>
            release.Name == Name && release.IsWorkflow == IsWorkflow && release.Touches(Item);
    }
}
