using Pensions.Rules.Application.Releases.Checks;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Releases;

/// <summary>Checks releases and stores them as drafts: all of them, or none.</summary>
internal sealed class Importer(Workspace workspace, Actor actor)
{
    /// <param name="request">The files, and what is to be taken from them.</param>
    /// <param name="chosen">Tables that a person has matched to their names already.</param>
    /// <param name="cancellationToken">Has no effect once the drafts are being written.</param>
    public ReleaseReport Import(
        ImportRequest request,
        IReadOnlyList<MatchedTable> chosen,
        CancellationToken cancellationToken
    )
    {
        var read = new ImportReader(request, workspace.Read().Now.Catalogue).Read(chosen);
        RefuseErrors(read.SelectMany(release => release.Findings));

        List<Candidate> candidates = [];
        var after = workspace.Change(Decide, cancellationToken);
        var drafts = candidates
            .FindAll(candidate => candidate.Existing is null)
            .ConvertAll(candidate => after.Require(ReleaseId.Of(candidate.Draft)));
        var reports = candidates.ConvertAll(candidate => Report(candidate, after, drafts));
        return reports[0] with { Others = reports.Count > 1 ? reports[1..] : null };

        Action<Transaction>? Decide(Knowledge now)
        {
            var distinct = read.DistinctBy(files => files.Release!.Header.Sha256);
            candidates =
            [
                .. distinct.Select(files => new Candidate(
                    files,
                    now.WithFreeId(files.Release!),
                    SameContent.Find(files.Release!, now)
                )),
            ];
            var fresh = candidates.FindAll(candidate => candidate.Existing is null);
            if (fresh.Count == 0)
            {
                return null;
            }

            Check(fresh, now);
            return transaction => fresh.ForEach(candidate => Store(transaction, candidate));
        }
    }

    private static void RefuseErrors(IEnumerable<Finding> all)
    {
        var findings = ReleaseChecks.Trim(all);
        var errors = findings.Count(finding => finding.IsError());
        if (errors > 0)
        {
            throw PensionsException.Refused(
                $"Nothing was imported, because of {Show.Count(errors, "error")}.",
                findings
            );
        }
    }

    private void Check(List<Candidate> fresh, Knowledge now)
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

        RefuseErrors(fresh.SelectMany(candidate => candidate.CheckFindingsInTheirFiles()));
    }

    private void Store(Transaction transaction, Candidate candidate) =>
        ChangeEntries.AppendImport(
            transaction,
            actor,
            candidate.Draft,
            Show.OneLine(candidate.Read.File),
            candidate.Read.Findings
        );

    private ReleaseReport Report(Candidate candidate, Knowledge after, List<ReleaseState> drafts)
    {
        if (candidate.Existing is { } existing)
        {
            return ReleaseReports.Full(after.Require(ReleaseId.Of(existing)), after, workspace.Today) with
            {
                Unchanged = true,
            };
        }

        var state = after.Require(ReleaseId.Of(candidate.Draft));
        var report = ReleaseReports.WithFindings(
            state,
            [.. candidate.Read.Findings, .. candidate.CheckFindings],
            after
        );
        return report with { Confirmation = Confirmations.Of(state, after, together: drafts) };
    }

    /// <param name="Read">The release as its files gave it.</param>
    /// <param name="Draft">The same, with an id that is free in this store.</param>
    /// <param name="Existing">The release that has this content already, so that there is nothing to store.</param>
    private sealed record Candidate(ReadRelease Read, Release Draft, Release? Existing)
    {
        public List<Finding> CheckFindings { get; } = [];

        public IEnumerable<Finding> CheckFindingsInTheirFiles() =>
            Draft.IsWorkflow ? CheckFindings.Select(Read.Place) : CheckFindings;
    }
}
