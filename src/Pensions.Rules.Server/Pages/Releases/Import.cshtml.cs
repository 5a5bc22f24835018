namespace Pensions.Rules.Server.Pages.Releases;

/// <summary>From a manager's upload to a draft.</summary>
[Authorize(Policies.Manager)]
internal sealed class ImportModel(IReleaseService releases) : SitePage
{
    public Upload Upload { get; private set; } = null!;

    public ImportFields Fields => new(Upload, Form);

    public bool HasTables => Upload.Found.Count > 0;

    public override string Title =>
        Upload switch
        {
            { IsExport: true } => "Import an export",
            { Found.Count: > 0 } => "Choose the tables and the date",
            _ => "Give the effective date",
        };

    public string SavedPath => PathOf([.. Upload.Saved]);

    public override string? Caption => Upload.Set;

    public string Contents
    {
        get
        {
            var files = string.Join(", ", Upload.Files);
            return HasTables ? $"From {files}, with {Display.Count(Upload.Found.Count, "table")}." : $"From {files}.";
        }
    }

    public async Task OnGetAsync(string id)
    {
        Upload = await releases.GetUploadAsync(new JobId(id), Actor, Aborted);
        Fields.SuggestTables();
    }

    public async Task<IActionResult> OnPostAsync(string id)
    {
        Upload = await releases.GetUploadAsync(new JobId(id), Actor, Aborted);
        var choices = Fields.Read();
        return await SubmitAsync(() => ImportAsync(choices));
    }

    /// <summary>Drafts that came together may need each other, so they are shown together, in their order.</summary>
    private static string PathOf(ReleaseId[] drafts) =>
        drafts is [var only] ? $"/releases/{only}" : new ReleaseSelection(drafts).ReviewPath;

    private async Task<IActionResult> ImportAsync(UploadChoices choices)
    {
        var report = await releases.ImportUploadAsync(Upload.Id, choices, Actor, Aborted);
        List<ReleaseReport> all = [report, .. report.Others ?? []];
        var drafts = all.FindAll(release => release.Status == ReleaseStatus.Draft);
        if (drafts.Count > 1)
        {
            return new SeeOther(PathOf([.. drafts.Select(draft => draft.Id)]));
        }

        var shown = drafts.FirstOrDefault() ?? all[^1];
        var path = PathOf([shown.Id]);
        return new SeeOther(shown.Unchanged == true ? $"{path}?unchanged=true" : path);
    }
}
