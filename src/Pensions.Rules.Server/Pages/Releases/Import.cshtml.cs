namespace Pensions.Rules.Server.Pages.Releases;

/// <summary>From a manager's upload to a draft.</summary>
[Authorize(Policies.Manager)]
internal sealed class ImportModel(IReleaseService releases) : SitePage
{
    public Upload Upload { get; private set; } = null!;

    public ImportFields Fields => new(Upload, Form);

    public bool HasTables => Upload.Found.Count > 0;

    public override string Title => HasTables ? "Choose the tables and the date" : "Give the effective date";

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

    private async Task<IActionResult> ImportAsync(UploadChoices choices)
    {
        var report = await releases.ImportUploadAsync(Upload.Id, choices, Actor, Aborted);
        var path = $"/releases/{report.Id}";
        return new SeeOther(report.Unchanged == true ? $"{path}?unchanged=true" : path);
    }
}
