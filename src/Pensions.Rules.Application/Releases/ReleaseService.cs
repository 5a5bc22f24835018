using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Releases;

internal sealed class ReleaseService(Workspace workspace) : IReleaseService
{
    private readonly Approvals approvals = new(workspace);
    private readonly Uploads uploads = new(workspace);

    public Task<Inspection> InspectAsync(InputFile file, CancellationToken cancellationToken) =>
        Task.Run(() => Inspector.Inspect(file.Source), cancellationToken);

    public Task<RulesReport> CheckRulesAsync(IReadOnlyList<InputFile> files, CancellationToken cancellationToken) =>
        workspace.ReportAsync(
            () => RulesChecker.Check(files, workspace.Read().Now, workspace.Today),
            cancellationToken
        );

    public Task<ReleaseReport> ImportAsync(ImportRequest request, Actor actor, CancellationToken cancellationToken) =>
        Task.Run(() => new Importer(workspace, actor).Import(request, cancellationToken), cancellationToken);

    public Task<JobId> UploadAsync(
        string? setName,
        IReadOnlyList<InputFile> files,
        Actor actor,
        CancellationToken cancellationToken
    ) => Task.Run(() => uploads.KeepAsync(setName, files, actor, cancellationToken), cancellationToken);

    public Task<Upload> GetUploadAsync(JobId id, Actor owner, CancellationToken cancellationToken) =>
        Task.Run(() => uploads.Describe(id, owner), cancellationToken);

    public Task<ReleaseReport> ImportUploadAsync(
        JobId id,
        UploadChoices choices,
        Actor actor,
        CancellationToken cancellationToken
    ) => Task.Run(() => uploads.Import(id, choices, actor, cancellationToken), cancellationToken);

    public async Task<ReleaseList> ListAsync(string? name, ReleaseStatus? status, CancellationToken cancellationToken)
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        return ReleaseReports.List(history.Now, name, status) with { Store = history.Store };
    }

    public async Task<IReadOnlyList<string>> ListSetNamesAsync(CancellationToken cancellationToken)
    {
        var catalogue = (await workspace.ReadAsync(cancellationToken).ConfigureAwait(false)).Now.Catalogue;
        var read = catalogue
            .Releases.Where(release => release.IsWorkflow)
            .SelectMany(release => release.Definition.Sets);
        return [.. catalogue.SetNames.Union(read).Order(StringComparer.Ordinal)];
    }

    public Task<ReleaseReport> GetAsync(ReleaseId id, CancellationToken cancellationToken) =>
        Task.Run(() => Report(workspace.Read(), id), cancellationToken);

    public Task<DiffReport> DiffAsync(ReleaseId id, ReleaseId? against, CancellationToken cancellationToken) =>
        Task.Run(() => ReleaseDiff.Of(workspace.Read(), id, against), cancellationToken);

    public Task<ReleaseReview> ReviewAsync(ReleaseId id, CancellationToken cancellationToken) =>
        workspace.RunAsync(work => Reviewer.Review(workspace, id, work), progress: null, cancellationToken);

    public Task<JointReview> ReviewTogetherAsync(
        JointReviewRequest request,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellationToken
    ) => workspace.RunAsync(work => new JointReviewer(workspace).Review(request, work), progress, cancellationToken);

    public Task<ImpactReport> ImpactAsync(
        ImpactRequest request,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellationToken
    ) =>
        workspace.RunAsync(
            work => new Impact(workspace, workspace.Read(), request).Find(work),
            progress,
            cancellationToken
        );

    public async Task<ReleaseFolder> ExportAsync(ReleaseId id, CancellationToken cancellationToken)
    {
        var history = await workspace.ReadAsync(cancellationToken).ConfigureAwait(false);
        var state = history.Now.Require(id);
        var files = ReleaseExport.Files(state.Release).Select(file => new FileContent(file.Name, file.Bytes));
        return new ReleaseFolder(state.Id, state.Release.Header.Sha256, [.. files]);
    }

    public Task<ReleasePackage> ExportTogetherAsync(PackageRequest request, CancellationToken cancellationToken) =>
        Task.Run(() => Exporter.Export(request, workspace.Read().Now, workspace.Today), cancellationToken);

    public Task<ReleaseList> ApproveAsync(ApproveRequest request, Actor actor, CancellationToken cancellationToken) =>
        Task.Run(() => approvals.Approve(request, actor, cancellationToken), cancellationToken);

    public Task<ReleaseList> RejectAsync(RejectRequest request, Actor actor, CancellationToken cancellationToken) =>
        Task.Run(() => approvals.Reject(request, actor, cancellationToken), cancellationToken);

    public Task<ReleaseReport> WithdrawAsync(
        ReleaseId id,
        string reason,
        Actor actor,
        CancellationToken cancellationToken
    ) => Task.Run(() => approvals.AskToWithdraw(id, reason, actor, cancellationToken), cancellationToken);

    public Task<SuspensionReport> SuspendAsync(
        string calculation,
        LocalDate from,
        string reason,
        Actor actor,
        CancellationToken cancellationToken
    ) => Task.Run(() => approvals.Suspend(calculation, from, reason, actor, cancellationToken), cancellationToken);

    public Task<SuspensionReport> ResumeAsync(
        string calculation,
        string? reason,
        Actor actor,
        CancellationToken cancellationToken
    ) => Task.Run(() => approvals.AskToResume(calculation, reason, actor, cancellationToken), cancellationToken);

    private ReleaseReport Report(ReleaseHistory history, ReleaseId id) =>
        ReleaseReports.Full(history.Now.Require(id), history.Now, workspace.Today) with
        {
            Store = history.Store,
        };
}
