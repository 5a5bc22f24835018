namespace Pensions.Rules.Application.Calculations;

/// <summary>Finds what stops a calculation before it reads any factor.</summary>
internal static class Obstacles
{
    public static List<Obstacle> In(IEnumerable<ReachedPlan> plans, Catalogue catalogue) =>
        [.. plans.Select(reached => Of(reached.Plan, catalogue)).OfType<Obstacle>().Distinct()];

    private static Obstacle? Of(Plan plan, Catalogue catalogue)
    {
        var name = plan.Release.Name;
        if (!plan.InForce)
        {
            return new Obstacle(ObstacleKind.NoRules, name, WhyNoRules(name, catalogue));
        }

        if (plan.Workflow.Errors is [var first, ..])
        {
            return new Obstacle(ObstacleKind.NoRules, name, $"The rules for {name} cannot run: {first}");
        }

        if (plan.Suspension is { } suspension)
        {
            var reason = suspension.Reason.TrimEnd('.');
            var message = $"{name} is suspended for dates from {Show.Date(suspension.From)}: {reason}.";
            return new Obstacle(ObstacleKind.Suspended, name, message);
        }

        return null;
    }

    private static string WhyNoRules(string name, Catalogue catalogue) =>
        catalogue.Versions(name) is [.., var first]
            ? $"The rules for {name} start on {Show.Date(first.EffectiveFrom)}."
            : $"No rules for {name} are in force.";
}
