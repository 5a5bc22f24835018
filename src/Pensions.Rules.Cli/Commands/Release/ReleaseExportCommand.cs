namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseExportCommand : PensionsCommand
{
    private readonly Argument<string> id = Define.ReleaseId();
    private readonly Option<string> output = Define.Required("--out", "folder", "A new or empty folder.");

    public ReleaseExportCommand()
        : base("export", "Write a release as a folder that imports to the same digest.")
    {
        Takes(id, output);
    }

    protected override StoreOpening Opening => StoreOpening.ForReading;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var folder = run.Get(output);
        var release = await run.Pensions.Releases.ExportAsync(run.Release(id));
        release.SaveTo(folder);

        var exported = new Exported(release.Id, release.Sha256, folder, [.. release.Files.Select(file => file.Name)]);
        run.Print(exported, $"Wrote {Display.Count(release.Files.Count, "file")} of release {release.Id} to {folder}.");
        return ExitCode.Done;
    }

    private sealed record Exported(ReleaseId Id, string Sha256, string Folder, IReadOnlyList<string> Files);
}
