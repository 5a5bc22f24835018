using Pensions.Rules.Files.Results;

namespace Pensions.Rules.Application.Jobs;

/// <summary>
/// Picks a member's rows out of a batch's results, and takes each from the report, so that the two still agree and no
/// total gives the member's figure away. It must see every row, in order.
/// </summary>
internal sealed class BatchReportEdit(BatchReport report, ErasedMember member)
{
    private const string Note =
        "An erasure has taken rows from this batch. Its counts and totals are of those that are left.";

    private readonly Dictionary<Outcome, long> outcomes = new(report.Outcomes);
    private readonly BatchTotal[] totals = [.. report.Totals];
    private readonly FactorCheck[] factorChecks = [.. report.FactorChecks];

    // The report lists the first invalid rows and the first with checks, so each is known by its place among its kind.
    private readonly HashSet<long> failedGone = [];
    private readonly HashSet<long> checkedGone = [];
    private long failedSeen;
    private long checkedSeen;

    /// <summary>How many go.</summary>
    public long Rows { get; private set; }

    public bool Keeps(WrittenRow row)
    {
        var isInvalid = row.Id is null;
        var hasChecks = row["checks"] is not null;
        var goes = isInvalid ? member.OwnsInvalid(row.Reference, row["messages"]) : member.Owns(row.Id, row.Reference);
        if (goes)
        {
            Subtract(row);
        }

        if (goes && isInvalid)
        {
            failedGone.Add(failedSeen);
        }

        if (goes && hasChecks)
        {
            checkedGone.Add(checkedSeen);
        }

        failedSeen += isInvalid ? 1 : 0;
        checkedSeen += hasChecks ? 1 : 0;
        return !goes;
    }

    public BatchReport Report()
    {
        var warnings = report.Warnings.Where(warning => !member.IsQuotedIn(warning));
        var records = Rows - failedGone.Count;
        var ofLastRun = Math.Min(records, report.Recorded);
        return report with
        {
            Cases = report.Cases - Rows,
            Recorded = report.Recorded - ofLastRun,
            AlreadyRecorded = report.AlreadyRecorded - (records - ofLastRun),
            Outcomes = outcomes,
            Totals = totals,
            Failed = [.. report.Failed.Where((_, index) => !failedGone.Contains(index))],
            CasesWithChecks = report.CasesWithChecks - checkedGone.Count,
            Checks = [.. report.Checks.Where((_, index) => !checkedGone.Contains(index))],
            FactorChecks = Array.FindAll(factorChecks, check => check.Cases > 0),
            Warnings = [.. Rows > 0 ? warnings.Union([Note]) : warnings],
        };
    }

    private void Subtract(WrittenRow row)
    {
        Rows++;
        outcomes[OutcomeNames.Parse(row["outcome"]!)!.Value]--;
        for (var i = 0; i < totals.Length; i++)
        {
            if (
                decimal.TryParse(
                    row[totals[i].Output],
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out var figure
                )
            )
            {
                totals[i] = totals[i] with { Total = ValueFormat.WithPence(totals[i].Total - figure) };
            }
        }

        var messages = row["messages"] ?? "";
        for (var i = 0; i < factorChecks.Length; i++)
        {
            if (messages.Contains(factorChecks[i].Message, StringComparison.Ordinal))
            {
                factorChecks[i] = factorChecks[i] with { Cases = factorChecks[i].Cases - 1 };
            }
        }
    }
}
