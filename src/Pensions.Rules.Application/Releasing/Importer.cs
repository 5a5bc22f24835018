using Pensions.Rules.Application.Releasing.Checks;

namespace Pensions.Rules.Application.Releasing;

/// <summary>Checks releases and stores them as drafts: all of them, or none.</summary>
internal static class Importer
{
    public static ReleaseReport Import(Workspace workspace, ImportRequest request, Actor actor)
    {
        var read = request.Read(workspace.Read().Now.Catalogue);
        RefuseErrors(read.SelectMany(release => release.Findings));

        var outcomes = new List<(string Id, List<Finding>? Findings)>();
        var after = workspace.Change(now =>
        {
            var placed = read.DistinctBy(r => r.Release!.Header.Sha256)
                .Select(r => (Read: r, Same: SameAs(r.Release!, now), Draft: now.WithFreeId(r.Release!)))
                .ToList();
            var fresh = placed.FindAll(p => p.Same is null);
            var checks =
                fresh.Count == 0
                    ? []
                    : ReleaseChecks.RunBesideWaiting(now, fresh.ConvertAll(p => p.Draft), workspace.Today);
            RefuseErrors(
                fresh.SelectMany(p =>
                    checks[p.Draft].Select(finding => p.Draft.IsWorkflow ? p.Read.Place(finding) : finding)
                )
            );
            outcomes = placed.ConvertAll(p =>
                p.Same is { } same
                    ? (same.Id, null)
                    : (p.Draft.Id, (List<Finding>?)[.. p.Read.Findings, .. checks[p.Draft]])
            );
            return fresh.Count == 0
                ? null
                : transaction =>
                    fresh.ForEach(p =>
                        Change.Importing(transaction, actor, p.Draft, Show.OneLine(p.Read.File), p.Read.Findings)
                    );
        });

        var reports = outcomes.ConvertAll(outcome =>
            outcome.Findings is { } findings
                ? ReleaseReport.With(after.Require(outcome.Id), findings)
                : ReleaseReport.Full(after.Require(outcome.Id), after, workspace.Today) with
                {
                    Unchanged = true,
                }
        );
        return reports[0] with { Others = reports.Count > 1 ? reports[1..] : null };
    }

    private static void RefuseErrors(IEnumerable<Finding> all)
    {
        var findings = ReleaseChecks.Trim(all);
        if (findings.Count(finding => finding.IsError()) is > 0 and var errors)
            throw PensionsException.Refused(
                $"Nothing was imported, because of {Show.Count(errors, "error")}.",
                findings
            );
    }

    /// <summary>The release that already has this content, waiting or in force, for that date.</summary>
    private static Release? SameAs(Release release, Knowledge now)
    {
        var waiting = now
            .Waiting.Where(state => state.IsDraft)
            .Select(state => state.Release)
            .Where(draft => draft.IsOf(release) && draft.EffectiveFrom == release.EffectiveFrom);
        if (release.IsWorkflow)
            return waiting
                .Append(now.Catalogue.Workflow(release.Name, release.EffectiveFrom))
                .FirstOrDefault(other =>
                    other is not null
                    && (other.Source with { EffectiveFrom = release.EffectiveFrom }).Canonical() == release.Content
                );

        var items = release.Header.Items;
        bool Agrees(string item, Release? other) =>
            other is not null
            && other.Touches(item)
            && (new Provision(release.Name, item, release), new Provision(release.Name, item, other)) switch
            {
                ({ Table: { } a }, { Table: { } b }) => a.HasSameFigures(b)
                    && (a.Labels.ReviewAfter is null || a.Labels.ReviewAfter == b.Labels.ReviewAfter),
                ({ Constant: { } a }, { Constant: { } b }) => a.Value.Equals(b.Value),
                var (a, b) => !a.Exists && !b.Exists,
            };
        var governing = Array.ConvertAll(items, item =>
            now.Catalogue.Factor(release.Name, item, release.EffectiveFrom).Release
        );
        return items.Length == 0 ? null
            : items.Zip(governing).All(pair => Agrees(pair.First, pair.Second))
                ? governing.MaxBy(other => other!.EffectiveFrom)
            : waiting.FirstOrDefault(draft =>
                draft.Header.Items.SequenceEqual(items) && items.All(item => Agrees(item, draft))
            );
    }
}
