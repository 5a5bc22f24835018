using static Pensions.Rules.Store.Ledger.References;

namespace Pensions.Rules.Application.Audit;

/// <summary>What an erasure would take, as the store stood when it was made.</summary>
/// <param name="Records">In the ledger's order. None has been erased already.</param>
/// <param name="Kept">Those with one of the references that belong to another member.</param>
internal sealed record ErasurePlan(ErasedMember Member, List<Entry> Records, List<Entry> Kept, List<JobFinding> Jobs)
{
    private const int FingerprintLength = 16;

    /// <summary>Those that were asked for, and those of the records.</summary>
    public IEnumerable<string> References =>
        Member.Keys.Concat(Records.Select(record => record.Reference ?? "")).Distinct();

    private IEnumerable<JobFinding> Holding => Jobs.Where(finding => finding.HoldsMember);

    /// <summary>It is made of ids and counts, so it gives no reference away.</summary>
    public string Fingerprint()
    {
        var jobs = Holding.Select(finding => $"{finding.Job.Id} {finding.Rows}").Order(StringComparer.Ordinal);
        var parts = Records.Select(record => record.Id).Concat(jobs);
        return JsonText.Sha256(string.Join('\n', parts))[..FingerprintLength];
    }

    /// <summary>What a dry run and an erasure both say.</summary>
    public ErasureReport Report(EraseRequest request) =>
        new(Erased: [], Holding.Count(finding => finding.MustGo), Complete: false)
        {
            Kept = Kept.ConvertAll(record => RecordId.Of(record)),
            JobsEdited = Holding.Count(finding => !finding.MustGo),
            RowsRemoved = Jobs.Sum(finding => finding.Rows),
            Unmatched = Unmatched(request.References),
        };

    private List<string> Unmatched(IEnumerable<string> asked)
    {
        var found = Records.Concat(Kept).Select(record => KeyOf(record.Reference ?? "")).ToHashSet();
        return [.. asked.Where(reference => !found.Contains(KeyOf(reference))).DistinctBy(KeyOf)];
    }
}
