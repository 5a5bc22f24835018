using Pensions.Rules.Application.Releases.Checks;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Releases;

/// <summary>Checks releases and stores them as drafts: all of them, or none.</summary>
internal sealed class Importer(Workspace workspace, Actor actor)
{
    /// <inheritdoc cref="ImportReader.Chosen"/>
    public IReadOnlyList<ChosenTable>? Chosen { get; init; }

    /// <summary>Is given the new drafts, in the transaction that stores them.</summary>
    public Action<Transaction, List<Release>>? OnStoring { get; init; }

    /// <param name="request">The files, and what is to be taken from them.</param>
    /// <param name="cancellationToken">Has no effect once the drafts are being written.</param>
    public ReleaseReport Import(ImportRequest request, CancellationToken cancellationToken)
    {
        var history = workspace.Read();
        var reader = new ImportReader(request, history.Now.Catalogue) { Chosen = Chosen };
        var read = reader.Read();
        var doubts = reader.Unused.Where(unused => unused.IsDoubtful).Select(unused => unused.ToWarning()).ToList();
        RefuseErrors(read.SelectMany(release => release.Findings), doubts);

        List<ImportCandidate> candidates = [];
        var after = workspace.Change(Decide, cancellationToken);
        var drafts = candidates
            .FindAll(candidate => candidate.Existing is null)
            .ConvertAll(candidate => after.Require(ReleaseId.Of(candidate.Draft)));
        var reports = candidates.ConvertAll(candidate =>
            Report(candidate, after, drafts) with
            {
                Store = history.Store,
            }
        );
        var leftOut = reader.Unused.Concat(UnusedAmong(candidates)).Select(LeftOut.Of).ToList();
        return reports[0] with
        {
            Others = reports.Count > 1 ? reports[1..] : null,
            LeftOut = leftOut.Count > 0 ? leftOut : null,
        };

        Action<Transaction>? Decide(Knowledge now)
        {
            candidates = CandidatesIn(read, now);
            var fresh = candidates.FindAll(candidate => candidate.Existing is null);
            if (fresh.Count == 0)
            {
                return null;
            }

            // They are of the whole import, and one draft is enough to bring them before the approver.
            fresh[^1].FileFindings.AddRange(doubts);
            fresh[^1].FileFindings.AddRange(UnusedAmong(candidates).Select(unused => unused.ToWarning()));
            Check(fresh, now, doubts);
            return transaction => Store(transaction, fresh);
        }
    }

    private static IEnumerable<Unused> UnusedAmong(List<ImportCandidate> candidates) =>
        candidates.Select(candidate => candidate.Unused).OfType<Unused>();

    private static List<ImportCandidate> CandidatesIn(List<ReadRelease> read, Knowledge now)
    {
        var distinct = read.DistinctBy(files => files.Release!.Header.Sha256).ToList();
        var exported = new ExportedCandidates(distinct.FindAll(files => files.Exported is not null), now).InOrder();
        var others = distinct
            .Where(files => files.Exported is null)
            .Select(files => new ImportCandidate(files, now, SameContent.Find(files.Release!, now)));
        return [.. exported, .. others];
    }

    /// <param name="all">What was found in the releases.</param>
    /// <param name="doubts">Files that were left out, which may be the cause of an error.</param>
    private static void RefuseErrors(IEnumerable<Finding> all, List<Finding> doubts)
    {
        var findings = ReleaseChecks.Trim(all.Concat(doubts));
        var errors = findings.Count(finding => finding.IsError());
        if (errors > 0)
        {
            throw PensionsException.Refused(
                $"Nothing was imported, because of {Show.Count(errors, "error")}.",
                findings
            );
        }
    }

    private void Check(List<ImportCandidate> fresh, Knowledge now, List<Finding> doubts)
    {
        var findings = ReleaseChecks.RunBesideWaiting(
            now,
            fresh.ConvertAll(candidate => candidate.Draft),
            workspace.Today
        );
        foreach (var candidate in fresh)
        {
            candidate.CheckFindings.AddRange(findings[candidate.Draft]);
        }

        RefuseErrors(fresh.SelectMany(candidate => candidate.CheckFindingsInTheirFiles()), doubts);
    }

    private void Store(Transaction transaction, List<ImportCandidate> fresh)
    {
        OnStoring?.Invoke(transaction, fresh.ConvertAll(candidate => candidate.Draft));
        foreach (var candidate in fresh)
        {
            var files = candidate.Read.FirstFiles is { } names ? Show.OneLine(names) : null;
            ChangeEntries.AppendImport(
                transaction,
                actor,
                candidate.Draft,
                files,
                candidate.FileFindings,
                candidate.Follows
            );
        }
    }

    private ReleaseReport Report(ImportCandidate candidate, Knowledge after, List<ReleaseState> drafts)
    {
        if (candidate.Existing is { } existing)
        {
            return ReleaseReports.Full(after.Require(ReleaseId.Of(existing)), after, workspace.Today) with
            {
                Unchanged = true,
            };
        }

        var state = after.Require(ReleaseId.Of(candidate.Draft));
        var report = ReleaseReports.WithFindings(state, [.. candidate.FileFindings, .. candidate.CheckFindings], after);
        return report with { Confirmation = Confirmations.Of(state, after, together: drafts) };
    }
}
