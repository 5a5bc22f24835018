using Pensions.Rules.Releases;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>One calculation on one state of knowledge. It picks the release for each case and runs it.</summary>
/// <param name="only">A release to run whatever the date, as its own examples must.</param>
internal sealed class Calculation(Catalogue catalogue, string name, Release? only = null)
{
    private readonly Release[] versions = only is null ? catalogue.Versions(name) : [only];
    private readonly Plan?[] plans = new Plan?[catalogue.Changes.Length + 1];

    public string Name => name;

    public Catalogue Catalogue => catalogue;

    public bool IsShared => (versions.FirstOrDefault() ?? catalogue.Earliest(name)!).Source.IsShared;

    /// <summary>The plan for the latest dates, which describes the calculation to its users.</summary>
    public Plan Latest => PlanOn(LocalDate.MaxIsoValue);

    /// <summary>Every form that it takes on any date, the latest first.</summary>
    public IEnumerable<CompiledWorkflow> Forms =>
        catalogue.Changes.Reverse().Select(date => PlanOn(date).Workflow).Prepend(Latest.Workflow).Distinct();

    public Plan PlanOn(LocalDate date)
    {
        var found = catalogue.Changes.AsSpan().BinarySearch(date);
        return plans[found >= 0 ? found + 1 : ~found] ??= Link(date);
    }

    /// <param name="reached">Collects the steps and branches that the case takes.</param>
    public Run Evaluate(RawCase raw, LocalDate? effectiveDate = null, HashSet<(Step, int)>? reached = null)
    {
        var date = effectiveDate ?? DateOf(raw);
        var plan = date is { } known ? PlanOn(known) : Latest;
        return Run.Case(plan, raw, date, reached);
    }

    /// <summary>Runs inputs that are typed already, in the order of the release in force on that date. They are still checked.</summary>
    public Run Evaluate(Value[] given, LocalDate effectiveDate) =>
        Run.Case(PlanOn(effectiveDate), given, effectiveDate);

    /// <summary>Each release names its own date input, so each is asked in turn whether it governs that date.</summary>
    private LocalDate? DateOf(RawCase raw)
    {
        LocalDate? fallback = null;
        foreach (var version in versions.Length > 0 ? versions : [catalogue.Earliest(name)!])
        {
            if (version.Source.EffectiveDateInput is not { } input)
                continue;
            var given = raw[input]?.Text;
            var date = TypedDate.ReadOrNull(
                string.IsNullOrWhiteSpace(given)
                    ? version.Source.Json.Field("inputs")?.Field(input)?.Text("default")
                    : given
            );
            if (
                date >= version.EffectiveFrom
                && (versions.Length < 2 || catalogue.Workflow(name, date.Value) == version)
            )
                return date;
            fallback = date ?? fallback;
        }

        return fallback;
    }

    private Plan Link(LocalDate date)
    {
        var governing = only ?? catalogue.Workflow(name, date);
        var plan = Plan.Link(
            catalogue,
            governing ?? catalogue.Earliest(name)!,
            only is null ? date : LocalDate.Max(date, only.EffectiveFrom),
            governing is not null
        );
        return plan.Workflow.Errors is [var first, ..]
            ? throw PensionsException.Fault($"{name} (release {plan.Release.Id}) cannot run: {first}")
            : plan;
    }
}
