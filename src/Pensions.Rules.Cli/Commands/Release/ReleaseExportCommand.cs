namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseExportCommand : PensionsCommand
{
    private readonly Argument<string[]> ids = Define.OneOrMore(
        "id",
        "Each release's id, as 'pensions release list' gives it."
    );
    private readonly Option<string> output = Define.Required("--out", "folder", "A new or empty folder.");
    private readonly Option<bool> withDependencies = Define.Flag(
        "--with-dependencies",
        "Add every workflow and factor release that they need, for one import into another store."
    );

    public ReleaseExportCommand()
        : base("export", "Write releases as a folder that imports to the same digests.")
    {
        Takes(ids, output, withDependencies);
    }

    protected override StoreOpening Opening => StoreOpening.ForReading;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var request = new PackageRequest(run.Releases(ids)) { WithDependencies = run.Get(withDependencies) };
        if (request is { Releases: [var only], WithDependencies: false })
        {
            await ExportOneAsync(run, only, run.Get(output));
        }
        else
        {
            await ExportTogetherAsync(run, request, run.Get(output));
        }

        return ExitCode.Done;
    }

    private static async Task ExportOneAsync(Invocation run, ReleaseId id, string folder)
    {
        var release = await run.Pensions.Releases.ExportAsync(id);
        release.SaveTo(folder);

        var exported = new Exported(release.Id, release.Sha256, folder, [.. release.Files.Select(file => file.Name)])
        {
            Store = run.Store,
        };
        run.Print(exported, $"Wrote {Display.Count(release.Files.Count, "file")} of release {release.Id} to {folder}.");
    }

    private static async Task ExportTogetherAsync(Invocation run, PackageRequest request, string folder)
    {
        var package = await run.Pensions.Releases.ExportTogetherAsync(request);
        package.SaveTo(folder);

        run.Print(new ExportedTogether(folder, package.Releases, package.Notes) { Store = run.Store }, Write);
    }

    private static void Write(Page page, ExportedTogether exported)
    {
        var releases = new Table("Id", "Kind", "Name", "From", "Needed by");
        foreach (var release in exported.Releases)
        {
            var from = Display.Iso(release.EffectiveFrom);
            releases.Add(release.Id.Value, release.Kind.Name(), release.Name, from, release.NeededBy?.Value);
        }

        page.Line($"Wrote {Display.Count(exported.Releases.Count, "release")} to {exported.Folder}.");
        page.Table(releases);
        page.Section("Notes", exported.Notes);
        page.Heading("To load them, give that folder to 'pensions release import' on the other store.");
    }

    private sealed record Exported(ReleaseId Id, string Sha256, string Folder, IReadOnlyList<string> Files)
        : ReportFromStore;

    private sealed record ExportedTogether(
        string Folder,
        IReadOnlyList<PackagedRelease> Releases,
        IReadOnlyList<string> Notes
    ) : ReportFromStore;
}
