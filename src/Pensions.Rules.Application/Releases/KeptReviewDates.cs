namespace Pensions.Rules.Application.Releases;

/// <summary>
/// Loose tables and constants start with no review date. But those that only confirm second-hand ones are no newer
/// than those, so they keep that date unless they are given another.
/// </summary>
internal static class KeptReviewDates
{
    public static FactorIssue In(FactorIssue issue, Catalogue catalogue) =>
        issue with
        {
            Tables = [.. issue.Tables.Select(table => WithKeptDate(table, InForce(issue, table.Name, catalogue)))],
            Constants = [.. issue.Constants.Select(each => WithKeptDate(each, InForce(issue, each.Name, catalogue)))],
        };

    private static Provision InForce(FactorIssue issue, string item, Catalogue catalogue) =>
        catalogue.Factor(issue.Set, item, issue.EffectiveFrom);

    private static FactorTable WithKeptDate(FactorTable table, Provision old)
    {
        if (old is not { IsUnconfirmed: true, Table: { } copy } || !table.HasSameFigures(copy))
        {
            return table;
        }

        var reviewAfter = table.Labels.ReviewAfter ?? copy.Labels.ReviewAfter;
        return table.With(table.Name, table.Labels with { ReviewAfter = reviewAfter });
    }

    private static Constant WithKeptDate(Constant constant, Provision old)
    {
        if (old is not { IsUnconfirmed: true, Constant: { } copy } || !constant.Value.Equals(copy.Value))
        {
            return constant;
        }

        return constant with
        {
            ReviewAfter = constant.ReviewAfter ?? copy.ReviewAfter,
        };
    }
}
