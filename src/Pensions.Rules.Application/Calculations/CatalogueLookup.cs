namespace Pensions.Rules.Application.Calculations;

/// <summary>Finds a calculation by the name that a user gave.</summary>
internal static class CatalogueLookup
{
    /// <summary>A calculation that users may ask for. A shared part of others is not one.</summary>
    public static Calculation RequireCalculation(this Catalogue catalogue, string name)
    {
        var calculation = catalogue.RequireWorkflow(name);
        if (calculation.IsShared)
        {
            throw PensionsException.NotFound($"{name} is a part of other calculations, and cannot be run on its own.");
        }

        return calculation;
    }

    /// <summary>Those of the calculations that users may ask for, in order.</summary>
    public static IEnumerable<string> ListedNames(this Catalogue catalogue) =>
        catalogue.WorkflowNames.Where(name => !catalogue.Versions(name)[0].Definition.IsShared);

    /// <summary>A calculation, or a shared part of some.</summary>
    public static Calculation RequireWorkflow(this Catalogue catalogue, string name) =>
        catalogue.Find(name)
        ?? throw PensionsException.NotFound(
            $"There is no calculation {Show.Quoted(name)}.{Suggestion(catalogue, name)}"
        );

    /// <summary>
    /// The plan of the release that is described on a date. What it calls is taken as on a date when it applies.
    /// </summary>
    public static Plan DescribedPlan(this Calculation calculation, LocalDate on)
    {
        var from = calculation.Catalogue.Described(calculation.Name, on).EffectiveFrom;
        return calculation.PlanOn(LocalDate.Max(on, from));
    }

    /// <summary>
    /// The release in force on a date; or where none is, the first, which still says what a case must hold.
    /// </summary>
    public static Release Described(this Catalogue catalogue, string name, LocalDate on) =>
        catalogue.Workflow(name, on) ?? catalogue.Earliest(name)!;

    /// <summary>When another release takes over from this one. Null if none does.</summary>
    public static LocalDate? NextReleaseFrom(this Catalogue catalogue, Release release) =>
        catalogue
            .Versions(release.Name)
            .LastOrDefault(other => other.EffectiveFrom > release.EffectiveFrom)
            ?.EffectiveFrom;

    /// <summary>A topic without its scheme is the commonest slip, and may fit several.</summary>
    private static string Suggestion(Catalogue catalogue, string name)
    {
        var sameTopic = catalogue
            .WorkflowNames.Where(known => known.EndsWith("/" + name, StringComparison.Ordinal))
            .Where(known => !catalogue.Earliest(known)!.Definition.IsShared)
            .ToList();
        if (sameTopic.Count == 0)
        {
            return Spelling.DidYouMean(name, catalogue.WorkflowNames);
        }

        return $" Did you mean {Show.Either(sameTopic.Select(Show.Quoted))}?";
    }
}
