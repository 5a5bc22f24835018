namespace Pensions.Rules.Server.Pages.Releases;

/// <summary>Takes a manager's files, and goes on to <see cref="ImportModel"/>.</summary>
[Authorize(Policies.Manager)]
[Upload(UploadKind.ReleaseInForm)]
internal sealed class UploadModel(IReleaseService releases, ICalculationService calculations)
    : ReleasesPage(releases, calculations)
{
    public Task<IActionResult> OnPostAsync()
    {
        var files = PostedFiles();
        var set = NewSet.Text ?? Set.Text;
        var nameTheirOwnSet = files.Exists(MayNameItsSet);
        if (set is null && !nameTheirOwnSet)
        {
            Set.Refuse("Choose the factor set that this issue belongs to.");
        }

        if (set is not null && !TypedText.IsReleaseName(set))
        {
            NewSet.Refuse("Write the set’s name like scheme/topic, in lower-case letters, digits and hyphens.");
        }

        return SubmitAsync(() => KeepAsync(set, files), fieldAtFault: Files);
    }

    private static bool MayNameItsSet(InputFile file) =>
        file.IsJson || file.Path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    private async Task<IActionResult> KeepAsync(string? set, List<InputFile> files)
    {
        var id = await Releases.UploadAsync(set, files, Actor, Aborted);
        return new SeeOther($"/releases/uploads/{id}");
    }
}
