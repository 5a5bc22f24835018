using Pensions.Rules.Application.Releases.Checks;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releases;

/// <summary>Reads the releases in a request: each release folder, and one more of whatever is loose.</summary>
internal sealed class ImportReader(ImportRequest request, Catalogue catalogue)
{
    /// <summary>What is wrong with the loose tables and constants.</summary>
    private readonly List<Finding> findings = [];

    public List<ReadRelease> Read(IReadOnlyList<MatchedTable> chosen)
    {
        var releases = ReadAsGiven(chosen);
        if (!request.Unconfirmed)
        {
            return releases;
        }

        if (releases.TrueForAll(read => read.Release is { IsWorkflow: true }))
        {
            throw PensionsException.Refused("Only factors can be marked as unconfirmed, and these files hold rules.");
        }

        return releases.ConvertAll(MarkedUnconfirmed);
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

    private List<ReadRelease> ReadAsGiven(IReadOnlyList<MatchedTable> chosen)
    {
        var (releases, looseFiles) = new ReleaseFiles(request.EffectiveFrom, KnownTable).Read(
            request.Files.Select(file => file.Source)
        );
        releases.ForEach(RefuseIfOfOtherSet);

        var isAnythingLoose = looseFiles.Count + chosen.Count + request.Constants.Count + request.Withdraws.Count > 0;
        if (isAnythingLoose)
        {
            return [.. releases, ReadLoose(looseFiles, chosen)];
        }

        if (releases.Count == 0)
        {
            throw PensionsException.Refused(
                "There is nothing to import. "
                    + "Give a release folder, a file of tables, a constant, or a table to withdraw."
            );
        }

        if (request.Tables.Count > 0 || request.Source is not null || request.ReviewAfter is not null)
        {
            throw PensionsException.Refused(
                "A release folder names its own tables, source and review date, in its release.json."
            );
        }

        return releases;
    }

    private static string OriginOf(FoundTable table)
    {
        var issued = table.Issued is null ? null : "issued " + table.Issued;
        string?[] parts = [table.File.Name, table.Sheet, issued];
        return string.Join(", ", parts.OfType<string>());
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

    private ReadRelease ReadLoose(List<SourceFile> files, IReadOnlyList<MatchedTable> chosen)
    {
        var set = request.Set
            ?? throw PensionsException.Refused(
                "Say which factor set this is for: a table's name means nothing without it. "
                    + $"The sets are {string.Join(", ", catalogue.SetNames)}.",
                Remedy.NameSet
            );
        var date = request.EffectiveFrom
            ?? throw PensionsException.Refused(
                "Give the date from which this applies. GAD's files do not hold it.",
                Remedy.GiveEffectiveDate
            );

        var matcher = new TableMatcher(catalogue, set, date);
        List<MatchedTable> matches =
        [
            .. chosen,
            .. matcher.Match([.. files.SelectMany(FoundTable.AllIn)], request.Tables),
        ];
        var supplied = matches.Where(match => !match.Table.IsWithdrawn);
        var withdrawn = matches.Where(match => match.Table.IsWithdrawn);
        var issue = new FactorIssue(set, date)
        {
            Source = request.Source is null ? null : LedgerText.Line(request.Source, "The source", Limits.ReasonLength),
            Tables = [.. supplied.Select(match => ReadTable(match, matcher.Known(match.Name))).OfType<FactorTable>()],
            Constants = [.. request.Constants.Select(given => ReadConstant(given, set, date)).OfType<Constant>()],
            Withdraws = [.. request.Withdraws, .. withdrawn.Select(match => match.Name)],
        };

        var hasErrors = findings.Exists(finding => finding.IsError());
        var release = hasErrors ? null : Release.Of(KeptReviewDates.In(issue, catalogue));
        var origins = matches.Select(match => OriginOf(match.Table)).Distinct().DefaultIfEmpty("Typed in");
        return new ReadRelease(release, string.Join("; ", origins), ReleaseChecks.Trim(findings));
    }

    /// <summary>
    /// The table keeps the labels by which the next workbook will be matched, but not the old review date.
    /// </summary>
    private FactorTable? ReadTable(MatchedTable match, FactorTable? known)
    {
        var found = match.Table;
        var labels = known?.Labels
            ?? new TableLabels(found.Title, found.Series, found.Reference, found.IsFromGad ? found.Name : null);
        return found.Read(
            match.Name,
            known,
            labels with
            {
                ReviewAfter = request.ReviewAfter,
            },
            findings,
            request.StoredValues
        );
    }

    /// <summary>The constant keeps the label and the paragraph of the one that it replaces.</summary>
    private Constant? ReadConstant(ConstantValue given, string set, LocalDate date)
    {
        var constant = ReleaseFiles.ReadConstant(given.Name, given.Text, message =>
            findings.Add(Finding.Error("not-a-number", message))
        );
        var last = catalogue.Factor(set, given.Name, date).Constant;
        return constant is null
            ? null
            : constant with
            {
                Label = last?.Label,
                Paragraph = last?.Paragraph,
                ReviewAfter = request.ReviewAfter,
            };
    }
}
