using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Runtime;
using static Pensions.Rules.Server.Pages.PageRoutes;

namespace Pensions.Rules.Server.Pages.Rules;

internal static class RulePages
{
    public static Route[] All =>
        [
            Get("/rules", Route.Anyone, call =>
                View.Of(call, "Calculating/Choose", ("Rules", "/rules", Descriptions.List(call.Now)))
            ),
            Get("/rules/{scheme}/{name}", Route.Anyone, call => View.Of(call, "Rules/Steps", PlanOf(call))),
        ];

    /// <summary>The latest release, or the one named, which may be a draft.</summary>
    private static Plan PlanOf(Call call)
    {
        var catalogue = call.Now.Catalogue;
        if (call.Query("release") is not { } id)
            return catalogue.Find(call.Name)?.Latest
                ?? throw PensionsException.NotFound($"There is no calculation {Show.Quoted(call.Name)}.");
        return call.Now.Require(id).Release is { IsWorkflow: true } release
            ? Plan.Link(
                catalogue.With([.. call.Now.Waiting.Select(state => state.Release)]),
                release,
                release.EffectiveFrom
            )
            : throw PensionsException.NotFound("That release is not one of rules.");
    }
}
