using Pensions.Rules.Application.Releasing.Checks;
using Pensions.Rules.Factors;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releasing;

/// <summary>Release folders; or loose tables, constants and withdrawals, which together make one release of a set.</summary>
internal sealed record ImportRequest(IReadOnlyList<SourceFile> Files)
{
    public string? Set { get; init; }

    public LocalDate? EffectiveFrom { get; init; }

    /// <summary>Each is NAME, or NAME=SHEET or NAME=REFERENCE.</summary>
    public IReadOnlyList<string> Tables { get; init; } = [];

    /// <summary>Tables that a person has matched to their names already.</summary>
    public IReadOnlyList<(string Name, FoundTable Table)> Chosen { get; init; } = [];

    /// <summary>Each is name=value.</summary>
    public IReadOnlyList<string> Constants { get; init; } = [];

    public IReadOnlyList<string> Withdraws { get; init; } = [];

    public string? Source { get; init; }

    public LocalDate? ReviewAfter { get; init; }

    /// <summary>Takes the number that Excel holds, where a cell shows fewer digits.</summary>
    public bool StoredValues { get; init; }

    public List<ReadRelease> Read(Catalogue catalogue)
    {
        var (releases, loose) = new ReleaseFiles(EffectiveFrom, (set, name) =>
            new TableMatcher(catalogue, set, EffectiveFrom ?? LocalDate.MaxIsoValue).Known(name)
        ).Read(Files);
        if (
            releases.Find(read =>
                Set is not null && read.Release is { IsWorkflow: false } release && release.Name != Set
            ) is
            { } other
        )
            throw PensionsException.Refused($"{other.File} is a release of {other.Release!.Name}, not of {Set}.");
        if (loose.Count + Chosen.Count + Constants.Count + Withdraws.Count > 0)
            releases.Add(ReadLoose(loose, catalogue));
        else if (releases.Count == 0)
            throw PensionsException.Refused(
                "There is nothing to import. Give a release folder, a file of tables, a constant, or a table to withdraw."
            );
        else if (Tables.Count > 0 || Source is not null || ReviewAfter is not null)
            throw PensionsException.Refused(
                "A release folder names its own tables, source and review date, in its release.json."
            );
        return releases;
    }

    private ReadRelease ReadLoose(List<SourceFile> files, Catalogue catalogue)
    {
        if (Set is null)
            throw PensionsException.Refused(
                $"Say which factor set this is for (--set): a table's name means nothing without it. The sets are {string.Join(", ", catalogue.SetNames)}."
            );
        if (EffectiveFrom is not { } date)
            throw PensionsException.Refused(
                "Give the date from which this applies (--effective-from). GAD's files do not hold it."
            );

        var (matcher, findings) = (new TableMatcher(catalogue, Set, date), new List<Finding>());
        List<(string Name, FoundTable Table)> matches =
        [
            .. Chosen,
            .. matcher.Match([.. files.SelectMany(FoundTable.AllIn)], Tables),
        ];
        var issue = new FactorIssue(Set, date)
        {
            Source = Source is null ? null : Actor.Line(Source, "The source", Limits.ReasonLength),
            Tables =
            [
                .. matches
                    .Where(match => !match.Table.IsWithdrawn)
                    .Select(match => ReadTable(match.Name, match.Table, matcher.Known(match.Name), findings))
                    .OfType<FactorTable>(),
            ],
            Constants = [.. Constants.Select(text => ReadConstant(text, catalogue, date, findings)).OfType<Constant>()],
            Withdraws = [.. Withdraws, .. matches.Where(match => match.Table.IsWithdrawn).Select(match => match.Name)],
        };
        var from = matches.Select(match =>
            string.Join(
                ", ",
                new[]
                {
                    match.Table.File.Name,
                    match.Table.Sheet,
                    match.Table.Issued is { } issued ? "issued " + issued : null,
                }.OfType<string>()
            )
        );
        return new ReadRelease(
            findings.Exists(finding => finding.IsError()) ? null : Release.Of(issue),
            matches.Count == 0 ? "Typed in" : string.Join("; ", from.Distinct()),
            ReleaseChecks.Trim(findings)
        );
    }

    /// <summary>The table keeps the labels by which the next workbook will be matched, but not the old review date.</summary>
    private FactorTable? ReadTable(string name, FoundTable found, FactorTable? known, List<Finding> findings) =>
        found.Read(
            name,
            known,
            (
                known?.Labels
                ?? new TableLabels(found.Title, found.Series, found.Reference, found.IsFromGad ? found.Name : null)
            ) with
            {
                ReviewAfter = ReviewAfter,
            },
            findings,
            StoredValues
        );

    private Constant? ReadConstant(string text, Catalogue catalogue, LocalDate date, List<Finding> findings)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            throw PensionsException.Refused($"{Show.Quoted(text)} is not a constant. Write it as name=value.");
        var last = catalogue.Factor(Set!, name, date).Constant;
        return
            ReleaseFiles.ReadConstant(name, value, message => findings.Add(Finding.Error("not-a-number", message)))
                is { } constant
            ? constant with
            {
                Label = last?.Label,
                Paragraph = last?.Paragraph,
            }
            : null;
    }
}
