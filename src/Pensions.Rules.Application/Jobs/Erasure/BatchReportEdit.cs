using Pensions.Rules.Files.Results;

namespace Pensions.Rules.Application.Jobs;

/// <summary>
/// Picks a member's rows out of a batch's results, and takes each from the report, so that the two still agree and no
/// total gives the member's figure away. It must see every row, in order.
/// </summary>
/// <param name="kept">The headings of the columns that were kept, into which a reference may have slipped.</param>
internal sealed class BatchReportEdit(BatchReport report, ErasedMember member, IReadOnlyList<string> kept)
{
    public const string Note =
        "An erasure has taken rows from this batch. Its counts and totals are of those that are left.";

    private readonly FactorCheck[] factorChecks = [.. report.FactorChecks];
    private readonly Listed failed = new();
    private readonly Listed withChecks = new();
    private readonly Listed withoutFigure = new();
    private BatchSubtotal whole = new(report.Cases, report.Outcomes, report.Totals);
    private IReadOnlyList<BatchSubtotal>? scenarios = report.Scenarios;
    private IReadOnlyList<BatchSubtotal>? groups = report.Groups;

    /// <summary>How many go.</summary>
    public long Rows { get; private set; }

    public bool Keeps(WrittenRow row)
    {
        var isInvalid = row.Id is null;
        var goes = isInvalid
            ? member.OwnsInvalid(row.Reference, [row["messages"], .. kept.Select(heading => row[heading])])
            : member.Owns(row.Id, row.Reference);
        if (goes)
        {
            Subtract(row);
        }

        failed.See(isOne: isInvalid, goes);
        withChecks.See(isOne: row["checks"] is not null, goes);
        withoutFigure.See(isOne: !isInvalid && row["outcome"] != Outcome.Calculated.Name(), goes);
        return !goes;
    }

    public BatchReport Report()
    {
        var warnings = report.Warnings.Where(warning => !member.IsQuotedIn(warning));
        var records = Rows - failed.Gone;
        var ofLastRun = Math.Min(records, report.Recorded);
        return report with
        {
            Cases = whole.Cases,
            Recorded = report.Recorded - ofLastRun,
            AlreadyRecorded = report.AlreadyRecorded - (records - ofLastRun),
            Outcomes = whole.Outcomes,
            Totals = whole.Totals,
            Failed = failed.Left(report.Failed),
            CasesWithChecks = report.CasesWithChecks - withChecks.Gone,
            Checks = withChecks.Left(report.Checks),
            FactorChecks = Array.FindAll(factorChecks, check => check.Cases > 0),
            Warnings = [.. Rows > 0 ? warnings.Union([Note]) : warnings],
            File = report.File is null ? null : member.Unnamed(report.File),
            WithoutFigure = withoutFigure.Left(report.WithoutFigure),
            Given = whole.Cases == 0 ? null : report.Given,
            Scenarios = scenarios,
            Groups = groups,
        };
    }

    private void Subtract(WrittenRow row)
    {
        Rows++;
        whole = SubtotalEdit.Without(whole, row);
        scenarios = SubtotalEdit.Without(scenarios, row, groupBy: null);
        groups = SubtotalEdit.Without(groups, row, report.GroupBy);

        var messages = row["messages"] ?? "";
        for (var i = 0; i < factorChecks.Length; i++)
        {
            if (messages.Contains(factorChecks[i].Message, StringComparison.Ordinal))
            {
                factorChecks[i] = factorChecks[i] with { Cases = factorChecks[i].Cases - 1 };
            }
        }
    }

    /// <summary>The report lists the first rows of a kind, so each is known by its place among them.</summary>
    private sealed class Listed
    {
        private readonly HashSet<long> gone = [];
        private long seen;

        public int Gone => gone.Count;

        public void See(bool isOne, bool goes)
        {
            if (isOne && goes)
            {
                gone.Add(seen);
            }

            seen += isOne ? 1 : 0;
        }

        public List<T> Left<T>(IReadOnlyList<T> rows) => [.. rows.Where((_, index) => !gone.Contains(index))];
    }
}
