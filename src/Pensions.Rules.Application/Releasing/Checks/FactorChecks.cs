using Pensions.Rules.Factors;

namespace Pensions.Rules.Application.Releasing.Checks;

/// <summary>All that can be said of one factor release on its own and against what is in force.</summary>
internal static class FactorChecks
{
    /// <param name="before">What is in force without it.</param>
    /// <param name="after">What would be in force, with any workflows that come with it.</param>
    public static IEnumerable<Finding> Run(FactorIssue issue, Catalogue before, Catalogue after)
    {
        Provision Last(string item) => before.Factor(issue.Set, item, issue.EffectiveFrom);
        return Names(issue, before, after)
            .Concat(
                issue.Withdraws.Select(item =>
                    (
                        Last(item).Exists
                            ? Finding.Warning(
                                "withdrawn",
                                "It is withdrawn. From the effective date, cases that need it will have no figure."
                            )
                            : Finding.Error(
                                "unknown-table",
                                $"It cannot be withdrawn, because it is not in force on that date.{Spelling.DidYouMean(item, before.ItemsOf(issue.Set).Except([item]))}"
                            )
                    ) with
                    {
                        Table = item,
                    }
                )
            )
            .Concat(issue.Tables.SelectMany(KeyingErrorCheck.Run))
            .Concat(
                issue.Tables.SelectMany(table =>
                    Last(table.Name).Table is { } last ? LastIssueCheck.Run(table, last) : []
                )
            )
            .Concat(
                issue.Constants.SelectMany(constant =>
                    Last(constant.Name).Constant is { } last ? LastIssueCheck.Run(constant, last) : []
                )
            );
    }

    private static IEnumerable<Finding> Names(FactorIssue issue, Catalogue before, Catalogue after)
    {
        var items = issue.Supplies.Concat(issue.Withdraws).ToList();
        if (!Spelling.IsReleaseName(issue.Set))
            yield return Finding.Error(
                "bad-name",
                $"{Show.Quoted(issue.Set)} cannot name a set. Write it like 'scheme/topic', in lower-case letters, digits and hyphens."
            );
        if (items.Count == 0)
            yield return Finding.Error("empty", "It supplies and withdraws nothing.");
        foreach (var table in issue.Tables.Where(table => !Spelling.IsTableName(table.Name)))
            yield return Finding.Error(
                "bad-name",
                $"{Show.Quoted(table.Name)} cannot name a table. Use letters, digits and hyphens."
            );
        foreach (
            var (item, _) in items
                .CountBy(item => item, StringComparer.OrdinalIgnoreCase)
                .Where(count => count.Value > 1)
        )
            yield return Finding.Error("duplicate-name", "It is given more than once.") with
            {
                Table = item,
            };

        // A misspelt name would be approved, change nothing, and leave the old figure in force.
        var known = before
            .ItemsOf(issue.Set)
            .Concat(after.UsesOf(issue.Set).Select(use => use.Item))
            .Distinct()
            .ToList();
        if (known.Count == 0 && Spelling.DidYouMean(issue.Set, before.SetNames) is { Length: > 0 } near)
            yield return Finding.Warning("new-set", $"This starts a new set, which no calculation reads.{near}");
        foreach (var item in known.Count == 0 ? [] : issue.Supplies.Except(known))
            yield return Finding.Warning(
                "not-read",
                $"It is new to {issue.Set}, and no calculation reads it.{Spelling.DidYouMean(item, known)}"
            ) with
            {
                Table = item,
            };
    }
}
