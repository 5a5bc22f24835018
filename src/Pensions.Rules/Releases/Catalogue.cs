using System.Collections.Concurrent;
using Pensions.Rules.Runtime;

namespace Pensions.Rules.Releases;

internal sealed record Suspension(string Calculation, LocalDate From, string Reason);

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
    private readonly ConcurrentDictionary<string, Calculation?> calculations = new();

    public Catalogue(IReadOnlyList<Release> releases)
        : this(releases, [], []) { }

    public IReadOnlyList<Release> Releases => releases;

    /// <summary>Every date on which anything changes, in order.</summary>
    public LocalDate[] Changes =>
        field ??= [.. releases.Select(r => r.EffectiveFrom).Concat(suspensions.Select(s => s.From)).Distinct().Order()];

    public IEnumerable<string> WorkflowNames =>
        releases.Where(r => r.IsWorkflow).Select(r => r.Name).Distinct().Order(StringComparer.Ordinal);

    public IEnumerable<string> SetNames =>
        releases.Where(r => !r.IsWorkflow).Select(r => r.Name).Distinct().Order(StringComparer.Ordinal);

    /// <summary>As if these had just been approved.</summary>
    public Catalogue With(IEnumerable<Release> more) => new([.. releases.Except(more), .. more], suspensions, lapsed);

    public Catalogue Without(Func<Release, bool> unwanted) =>
        new([.. releases.Where(r => !unwanted(r))], suspensions, [.. lapsed, .. releases.Where(unwanted)]);

    /// <summary>A suspension says nothing about what the rules and factors would give.</summary>
    public Catalogue Unsuspended => suspensions.Count == 0 ? this : field ??= new(releases, [], lapsed);

    /// <summary>The workflows that are one of these, or that read or call one, however indirectly.</summary>
    public HashSet<string> Dependants(IEnumerable<Release> changed)
    {
        var workflows = releases.Concat(lapsed).Where(r => r.IsWorkflow).ToList();
        var names = changed
            .SelectMany(c =>
                c.IsWorkflow ? [c.Name] : workflows.Where(r => r.Source.Sets.Contains(c.Name)).Select(r => r.Name)
            )
            .ToHashSet();
        while (workflows.Find(r => !names.Contains(r.Name) && r.Source.Calls.Any(names.Contains)) is { } caller)
            names.Add(caller.Name);
        return names;
    }

    public Release? Workflow(string name, LocalDate on) => Governing(true, name, null, on);

    public Provision Factor(string set, string item, LocalDate on) => new(set, item, Governing(false, set, item, on));

    public Release? Governing(bool workflow, string name, string? item, LocalDate on)
    {
        Release? best = null;
        foreach (var release in releases)
        {
            if (
                release.IsWorkflow == workflow
                && release.Name == name
                && release.EffectiveFrom <= on
                && release.Touches(item)
                && (best is null || release.EffectiveFrom >= best.EffectiveFrom)
            )
            {
                best = release;
            }
        }

        return best;
    }

    /// <summary>The tables and constants that the set has on any date.</summary>
    public IEnumerable<string> ItemsOf(string set) =>
        releases.Where(r => !r.IsWorkflow && r.Name == set).SelectMany(r => r.Header.Items).Distinct();

    /// <summary>Each place where a workflow reads the set, whether or not any release supplies it.</summary>
    public IEnumerable<FactorUse> UsesOf(string set) =>
        releases
            .Where(r => r.IsWorkflow && r.Source.Sets.Contains(set))
            .SelectMany(r => Plan.Link(this, r, r.EffectiveFrom).Workflow.Uses)
            .Where(use => use.Set == set);

    /// <summary>The releases of a workflow that govern some date, the latest first.</summary>
    public Release[] Versions(string name) =>
        [
            .. releases
                .Where(r => r.IsWorkflow && r.Name == name && Workflow(name, r.EffectiveFrom) == r)
                .OrderByDescending(r => r.EffectiveFrom),
        ];

    /// <summary>The release to check inputs against when none is in force.</summary>
    public Release? Earliest(string name) =>
        Versions(name).LastOrDefault() ?? lapsed.FirstOrDefault(r => r.IsWorkflow && r.Name == name);

    public Suspension? SuspensionOf(string name, LocalDate on) =>
        suspensions.LastOrDefault(s => s.Calculation == name && s.From <= on);

    /// <summary>Null if there is no such workflow.</summary>
    public Calculation? Find(string name) =>
        calculations.TryGetValue(name, out var known) ? known
        : Earliest(name) is null ? null
        : calculations.GetOrAdd(name, new Calculation(this, name));
}
