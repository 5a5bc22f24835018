using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Releases;

/// <summary>Packs several releases for another store.</summary>
internal static class Exporter
{
    public static ReleasePackage Export(PackageRequest request, Knowledge now, LocalDate today)
    {
        var named = NamedReleases.ToDecideOn(now, request.Releases).ConvertAll(state => state.Release);
        if (named.Count == 0)
        {
            throw PensionsException.Refused("Name at least one release to export.");
        }

        var dependencies = new Dependencies(now, named);
        if (request.WithDependencies)
        {
            dependencies.Find(today);
        }

        var states = dependencies.InOrderOfApproval().ConvertAll(release => now.StateOf(release.Id)!);
        var releases = states.Select((state, index) => Describe(state, index, dependencies)).ToList();
        var index = ExportIndex.Write(states.Zip(releases, EntryOf));
        var files = states.Zip(releases, FilesOf).SelectMany(each => each);
        var notes = states.Select(state => NoteOn(state, states, now)).OfType<string>();
        return new ReleasePackage(
            releases,
            [new FileContent(index.Name, index.Bytes), .. files],
            [.. notes, .. dependencies.Notes]
        );
    }

    /// <summary>The number keeps the folders in order. The id, unlike a name, is safe in any path.</summary>
    private static PackagedRelease Describe(ReleaseState state, int index, Dependencies dependencies)
    {
        var release = state.Release;
        var number = (index + 1).ToString("D3", CultureInfo.InvariantCulture);
        var neededBy = dependencies.NeededBy.GetValueOrDefault(release);
        return new PackagedRelease(
            state.Id,
            ReleaseReports.KindOf(release),
            release.Name,
            release.EffectiveFrom,
            state.Status,
            release.Header.Sha256,
            $"{number}-{release.Id}",
            neededBy is null ? null : ReleaseId.Of(neededBy)
        );
    }

    private static ExportEntry EntryOf(ReleaseState state, PackagedRelease packaged) =>
        new(packaged.Folder, packaged.Sha256)
        {
            FirstFiles = state.Imported.Files,
            IsDependency = packaged.NeededBy is not null,
        };

    private static IEnumerable<FileContent> FilesOf(ReleaseState state, PackagedRelease packaged) =>
        ReleaseExport
            .Files(state.Release)
            .Select(file => new FileContent($"{packaged.Folder}/{file.Name}", file.Bytes));

    /// <summary>Null for a release that is in force here just as it will be after the import.</summary>
    private static string? NoteOn(ReleaseState state, List<ReleaseState> exported, Knowledge now)
    {
        var subject = $"Release {state.Id} of {state.Release.Name}";
        if (state.Status != ReleaseStatus.Approved)
        {
            return $"{subject} has the status '{state.Status.Name()}' in this store.";
        }

        var replacement = now
            .Catalogue.GoverningFor(state.Release)
            .FirstOrDefault(other => !exported.Exists(each => each.Release.Header.Sha256 == other.Header.Sha256));
        return replacement is null
            ? null
            : $"{subject} has been replaced in this store by {replacement.Id}, which is not in the export.";
    }
}
