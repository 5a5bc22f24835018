using Pensions.Rules.Factors;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releasing;

/// <summary>Decides which of a set's tables each table in a manager's files is. It never guesses between two.</summary>
internal sealed class TableMatcher(Catalogue catalogue, string set, LocalDate date)
{
    /// <summary>The tables that the set has, or that a workflow is waiting for.</summary>
    public List<string> Names =>
        field ??= [
            .. catalogue
                .ItemsOf(set)
                .Where(item => Known(item) is not null)
                .Concat(catalogue.UsesOf(set).Where(use => use.Shape is not null).Select(use => use.Item))
                .Distinct(),
        ];

    /// <summary>The table that a new one of this name would replace, or else any issue of it.</summary>
    public FactorTable? Known(string name) =>
        catalogue.Factor(set, name, date).Table
        ?? Releases
            .Reverse()
            .Where(release => release.Touches(name))
            .Select(release => new Provision(set, name, release).Table)
            .FirstOrDefault(table => table is not null);

    private IEnumerable<Release> Releases =>
        catalogue.Releases.Where(release => !release.IsWorkflow && release.Name == set);

    /// <param name="wanted">Each is a name, or a name, an equals sign and a sheet or reference. With none, all that match are taken.</param>
    public List<(string Name, FoundTable Table)> Match(List<FoundTable> found, IReadOnlyList<string> wanted)
    {
        var matches =
            wanted.Count > 0
                ? wanted
                    .Select(choice => Chosen(choice.Split('=', 2, StringSplitOptions.TrimEntries), found, wanted.Count))
                    .ToList()
                :
                [
                    .. found
                        .Where(table => !table.IsFromGad)
                        .Select(table => (Name: NameOf(table, found), Table: table)),
                    .. InWorkbook(found),
                ];
        if (matches.GroupBy(match => match.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw Ambiguous(twice.Key, twice.Select(match => match.Table));
        return matches;
    }

    /// <summary>What the files' own labels suggest, for a person to confirm.</summary>
    public FoundTable? Suggest(string name, List<FoundTable> found) =>
        OtherScheme(found) is null && Candidates(name, found) is [var only] ? only : null;

    /// <summary>A table from GAD's workbook for a scheme that is not known as this set's.</summary>
    public FoundTable? OtherScheme(List<FoundTable> found) =>
        found.Find(table =>
            table.IsFromGad
            && !Releases.SelectMany(release => release.Issue.SchemeNames).Any(name => Same(name, table.Scheme))
        );

    private static PensionsException Ambiguous(string name, IEnumerable<FoundTable> candidates) =>
        PensionsException.Refused(
            $"More than one table could be {name}: {Show.Either(candidates.Select(table => $"{table.Reference ?? table.Name} ({table.Place}{(table.Title is null ? "" : ": " + table.Title)})"))}. "
                + $"Choose one, as in --table {name}={candidates.First().Reference ?? candidates.First().Name}."
        );

    private static bool Same(string? a, string? b) =>
        a is not null && b is not null && Spelling.Fold(a) == Spelling.Fold(b);

    /// <summary>"SP1 2026" and "Table SP1" hold the name SP1; "SP10" does not.</summary>
    private static bool Holds(string text, string name)
    {
        static string Words(string text) =>
            $" {string.Join(' ', string.Concat(text.Select(c => char.IsLetterOrDigit(c) ? c : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries))} ";
        return Words(text).Contains(Words(name), StringComparison.OrdinalIgnoreCase);
    }

    private static string[] LabelsOf(FoundTable table, List<FoundTable> found) =>
        found.Count(other => other.File == table.File) == 1 ? [table.Name, table.File.Stem] : [table.Name];

    private (string Name, FoundTable Table) Chosen(string[] choice, List<FoundTable> found, int choices)
    {
        var name = Names.Find(known => Same(known, choice[0])) ?? choice[0];
        if (choice is [_] && choices == 1 && found is [{ IsFromGad: false } only])
            return (name, only);
        if (choice is [_])
            RequireScheme(found);

        Func<FoundTable, string?>[] labels =
        [
            table => table.Reference,
            table => table.Sheet,
            table => table.Name,
            table => table.File.Name,
            table => table.Series,
        ];
        var candidates = choice is [_, var place]
            ? labels
                .Select(label => found.FindAll(table => Same(label(table), place)))
                .FirstOrDefault(tables => tables.Count > 0)
                ?? []
            : Candidates(name, found);
        return candidates is [var match] ? (name, match)
            : candidates.Count > 0 ? throw Ambiguous(name, candidates)
            : throw PensionsException.Refused(
                $"No sheet or table in the files is {Show.Quoted(choice[^1])}. Inspect the file to see what it holds."
            );
    }

    private string NameOf(FoundTable table, List<FoundTable> found)
    {
        var labels = LabelsOf(table, found);
        if (Names.Find(name => labels.Any(label => Same(name, label))) is { } exact)
            return exact;
        if (Names.FindAll(name => labels.Any(label => Holds(label, name))) is [var only])
            return only;
        return Names.Count == 0 && Spelling.IsTableName(labels[^1])
            ? labels[^1]
            : throw PensionsException.Refused(
                $"{table.Place}: its name does not say which table of {set} it is.{(Names.Count == 0 ? "" : $" The set has {string.Join(", ", Names)}.")} Say which with --table NAME, or --table NAME={table.Name}."
            );
    }

    private List<(string Name, FoundTable Table)> InWorkbook(List<FoundTable> found)
    {
        if (found.FindAll(table => table.IsFromGad) is not [var first, ..] tables)
            return [];
        RequireScheme(tables);
        var matches = Names.SelectMany(name => Candidates(name, tables).Select(table => (name, table))).ToList();
        return matches.Count > 0
            ? matches
            : throw PensionsException.Refused(
                $"{first.File.Path}: no table in it has the reference, series number or name of a table of {set}. Name them, as in --table NAME=SHEET."
            );
    }

    /// <summary>A table reference is unique. Otherwise the series number and the name must agree, or leave only one table between them.</summary>
    private List<FoundTable> Candidates(string name, List<FoundTable> found)
    {
        var labels = Known(name)?.Labels ?? new TableLabels();
        if (found.FindAll(table => Same(table.Reference, labels.Reference)) is { Count: > 0 } referenced)
            return referenced;
        var bySeries = found.FindAll(table => Same(table.Series, labels.Series));
        var byName = found.FindAll(table =>
            Same(table.Name, labels.GuidanceName) || LabelsOf(table, found).Any(label => Holds(label, name))
        );
        return bySeries.Intersect(byName).ToList() is { Count: > 0 } both ? both : [.. bySeries.Union(byName)];
    }

    private void RequireScheme(List<FoundTable> found)
    {
        if (OtherScheme(found) is { } other)
            throw PensionsException.Refused(
                $"{other.File.Path} is for the scheme {Show.Quoted(other.Scheme ?? "")}, which is not known as that of {set}, and series numbers repeat across schemes. "
                    + "If it is the right workbook, name each sheet, as in --table NAME=SHEET."
            );
    }
}
