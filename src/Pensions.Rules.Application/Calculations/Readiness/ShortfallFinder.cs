namespace Pensions.Rules.Application.Calculations;

/// <summary>Holds all that a calculation could read against what is in force on one date.</summary>
internal sealed class ShortfallFinder(Knowledge knowledge, LocalDate date)
{
    public List<Shortfall> In(string calculation, IEnumerable<ReachedPlan> plans)
    {
        var found =
            from reached in plans
            where reached.HasRules
            from use in reached.Plan.Workflow.Uses
            let provision = knowledge.Catalogue.Factor(use.Set, use.Item, date)
            let lack = provision.Exists ? DoubtAbout(provision) : AbsenceOf(provision, use, reached)
            where lack is not null
            select new Shortfall(calculation, use, lack, DraftsThatSupply(provision));

        // What one step can do without, another may need.
        var neededFirst = found.OrderBy(shortfall => shortfall.Lack.IsOptional);
        return [.. neededFirst.DistinctBy(shortfall => new { shortfall.Use.Set, shortfall.Use.Item })];
    }

    private Lack? DoubtAbout(Provision provision)
    {
        var reviewAfter = provision.Table?.Labels.ReviewAfter ?? provision.Constant?.ReviewAfter;
        if (ReviewDates.HasCome(reviewAfter, date))
        {
            return new Lack(provision.Set, ReadinessState.PastReview, reviewAfter);
        }

        var release = provision.Release!;
        return release.Issue.IsUnconfirmed
            ? new Lack(provision.Set, ReadinessState.Unconfirmed, release.EffectiveFrom)
            : null;
    }

    /// <summary>
    /// What is withdrawn because the law has done away with it is not missed, as its workflow then stops every case.
    /// What is withdrawn while cases still need it is.
    /// </summary>
    private Lack? AbsenceOf(Provision provision, FactorUse use, ReachedPlan reached)
    {
        var withdrawnFrom = provision.Release?.EffectiveFrom;
        if (withdrawnFrom is not null && ConstantStops.EndEveryCase(reached.Plan.Workflow, knowledge.Catalogue, date))
        {
            return null;
        }

        var isOptional = use.IsOptional && reached.IsCaught;
        return new Lack(provision.Set, ReadinessState.Missing, withdrawnFrom, isOptional);
    }

    private List<ReleaseId> DraftsThatSupply(Provision provision)
    {
        var wouldApply = knowledge.Drafts.Where(draft => provision.WouldYieldTo(draft, date));
        return [.. wouldApply.Where(draft => draft.Issue.Supplies.Contains(provision.Item)).Select(ReleaseId.Of)];
    }
}
