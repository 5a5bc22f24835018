using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Releases;

/// <summary>Reads the releases in a request: each release folder, and one more of whatever is loose.</summary>
internal sealed class ImportReader(ImportRequest request, Catalogue catalogue)
{
    /// <summary>The loose tables that a person has matched to their names. If null, their labels decide.</summary>
    public IReadOnlyList<ChosenTable>? Chosen { get; init; }

    /// <summary>Every file and sheet that went into no release.</summary>
    public List<Unused> Unused { get; } = [];

    public List<ReadRelease> Read()
    {
        var releases = ReadAsGiven();
        if (!request.Unconfirmed)
        {
            return releases;
        }

        if (releases.Exists(read => read.Exported is not null))
        {
            throw PensionsException.Refused("An export is imported as it is, so it cannot be marked as unconfirmed.");
        }

        if (releases.TrueForAll(read => read.Release is { IsWorkflow: true }))
        {
            throw PensionsException.Refused("Only factors can be marked as unconfirmed, and these files hold rules.");
        }

        return releases.ConvertAll(MarkedUnconfirmed);
    }

    /// <summary>A loose table needs a date, and an export cannot be given one.</summary>
    public static void RefuseIfExportHasCompany(FoundReleases found)
    {
        if (found.Loose.Count > 0 && found.Releases.Exists(read => read.Exported is not null))
        {
            var names = Show.All(found.Loose.Select(file => file.Name));
            throw PensionsException.Refused(
                $"Nothing was imported, because {names} came with an export, which must come by itself. "
                    + "Import them separately."
            );
        }
    }

    private static ReadRelease MarkedUnconfirmed(ReadRelease read)
    {
        if (read.Release is not { IsWorkflow: false } release)
        {
            return read;
        }

        return read with
        {
            Release = Release.Of(release.Issue with { IsUnconfirmed = true }),
        };
    }

    private List<ReadRelease> ReadAsGiven()
    {
        var reader = new ReleaseFiles(request.EffectiveFrom, KnownTable);
        var found = reader.Read(request.Files.Select(file => file.Source));
        RefuseIfExportHasCompany(found);
        var releases = found.Releases;
        releases.ForEach(RefuseIfOfOtherSet);
        Unused.AddRange(found.Unused);

        var looseCount = found.Loose.Count + (Chosen?.Count ?? 0) + request.Constants.Count + request.Withdraws.Count;
        if (looseCount > 0)
        {
            return [.. releases, ReadLoose(found.Loose)];
        }

        if (releases.Count == 0)
        {
            var leftOut = string.Concat(Unused.Select(unused => $"{LeftOut.Of(unused)} "));
            throw PensionsException.Refused(
                $"There is nothing to import. {leftOut}"
                    + "Give a release folder, a file of tables, a constant, or a table to withdraw."
            );
        }

        if (request.Tables.Count > 0 || request.Source is not null || request.ReviewAfter is not null)
        {
            throw PensionsException.Refused(
                "A release folder names its own tables, source and review date, in its release.json."
            );
        }

        if (request.RememberScheme)
        {
            throw PensionsException.Refused("A release folder names its own schemes, in its release.json.");
        }

        return releases;
    }

    private FactorTable? KnownTable(string set, string name) =>
        new TableMatcher(catalogue, set, request.EffectiveFrom ?? LocalDate.MaxIsoValue).Known(name);

    private void RefuseIfOfOtherSet(ReadRelease read)
    {
        if (request.Set is { } set && read.Release is { IsWorkflow: false } release && release.Name != set)
        {
            throw PensionsException.Refused($"{read.File} is a release of {release.Name}, not of {set}.");
        }
    }

    private ReadRelease ReadLoose(List<SourceFile> files)
    {
        var set = request.Set
            ?? throw LooseTables.NeedsSet(
                files,
                $": a table's name means nothing without it. The sets are {string.Join(", ", catalogue.SetNames)}."
            );
        var date = request.EffectiveFrom ?? throw NeedsDate(files);

        var release = new LooseRelease(request, catalogue, set, date);
        var tables = new LooseTables(files);
        var matches = Chosen is null
            ? release.Matcher.Match(tables.All, request.Tables)
            : release.Matcher.AsChosen(tables.All, Chosen);
        var takesAll = Chosen is null && request.Tables.Count == 0;
        var reason = takesAll ? $"matches no table of {set}." : $"was not chosen as any table of {set}.";
        Unused.AddRange(tables.LeftAfter(matches, reason, doubtsSheets: Chosen is not null));
        return release.Read(matches);
    }

    private static PensionsException NeedsDate(List<SourceFile> files)
    {
        var subject = files is [var first, ..] ? first.Path : "this";
        return PensionsException.Refused(
            $"Give the date from which {subject} applies. GAD's files do not hold it.",
            Remedy.GiveEffectiveDate
        );
    }
}
