using System.Collections.Concurrent;
using Pensions.Rules.Compiler;
using Pensions.Rules.Releases;
using Pensions.Rules.Text;

namespace Pensions.Rules.Runtime;

/// <summary>
/// A workflow with its calls and factors resolved, for a stretch of dates over which nothing changes.
/// </summary>
internal sealed class Plan(
    Catalogue catalogue,
    Release release,
    CompiledWorkflow workflow,
    Dictionary<string, Plan> callees
)
{
    private const int LongestUsualTrace = 256;

    /// <summary>What each of the workflow's uses of factors has resolved to.</summary>
    private readonly Reading?[] readings = new Reading?[workflow.Uses.Length];

    /// <summary>The plans that calls at other dates have needed, by the stretch of dates of each.</summary>
    private ConcurrentDictionary<int, Plan>? onOtherDates;

    public Release Release => release;

    public CompiledWorkflow Workflow { get; } = workflow;

    public Dictionary<string, Plan> Callees => callees;

    /// <summary>When false, the release only serves to check inputs.</summary>
    public required bool InForce { get; init; }

    public required Suspension? Suspension { get; init; }

    public required GivenSets Sets { get; init; }

    /// <summary>
    /// The releases from which it takes inputs or checks, however indirectly. A lender that has errors is not linked.
    /// </summary>
    public Release[] Lenders =>
        field ??= [.. release.Definition.Lenders.Where(callees.ContainsKey).SelectMany(ReleasesLentBy).Distinct()];

    /// <summary>
    /// The length of the longest working so far, up to a point, so that the next has room from the start.
    /// </summary>
    public int UsualTrace { get; private set; }

    /// <summary>The same for two plans of one release that call the same releases, however indirectly.</summary>
    public string Identity =>
        field ??= JsonText.Sha256(
            release.Header.Sha256 + Sets.Key + string.Concat(callees.Values.Select(plan => plan.Identity))
        );

    /// <summary>Compiles the release, with each workflow that it calls as in force on <paramref name="on"/>.</summary>
    public static Plan Link(Catalogue catalogue, Release release, LocalDate on, bool inForce = true) =>
        new Linker(catalogue, on).Link(release, inForce, GivenSets.None);

    /// <summary>The same workflow with the same sets, as it stands on another date.</summary>
    public Plan On(LocalDate date) =>
        LazyInitializer.EnsureInitialized(ref onOtherDates).GetOrAdd(catalogue.StretchOf(date), _ => LinkOn(date));

    public void NoteTraceLength(int length)
    {
        // Threads share a plan, so it is written only when it must be.
        if (length > UsualTrace && UsualTrace < LongestUsualTrace)
        {
            UsualTrace = Math.Min(length, LongestUsualTrace);
        }
    }

    /// <summary>Any effective date of this plan gives the same answer, so the first is kept.</summary>
    public Reading Read(FactorUse use, object subject, LocalDate on) =>
        readings[use.Index] ??= new Reading(subject, catalogue.Factor(use.Set, use.Item, on));

    /// <summary>The date is the case's own, so only the latest answer is kept.</summary>
    public Reading ReadAsAt(FactorUse use, object subject, LocalDate on)
    {
        if (readings[use.Index] is { } last && last.From.AsAt == on)
        {
            return last;
        }

        var reading = new Reading(subject, catalogue.Factor(use.Set, use.Item, on) with { AsAt = on });
        readings[use.Index] = reading;
        return reading;
    }

    private Release[] ReleasesLentBy(string lender) => [callees[lender].Release, .. callees[lender].Lenders];

    private Plan LinkOn(LocalDate date)
    {
        // Where none is in force, the release serves only to say so.
        var governing = catalogue.Workflow(release.Name, date);
        var plan = new Linker(catalogue, date).Link(governing ?? release, inForce: governing is not null, Sets);
        if (plan.Workflow.Errors is [var first, ..])
        {
            throw new InvalidOperationException($"{release.Name} (release {plan.Release.Id}) cannot run: {first}");
        }

        return plan;
    }
}
