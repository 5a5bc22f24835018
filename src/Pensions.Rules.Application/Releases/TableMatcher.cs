using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releases;

/// <summary>A table in a manager's files, and its name in the set.</summary>
internal sealed record MatchedTable(string Name, FoundTable Table);

/// <summary>Decides which of a set's tables each table in a manager's files is. It never guesses between two.</summary>
internal sealed class TableMatcher(Catalogue catalogue, string set, LocalDate date)
{
    /// <summary>The labels by which a person may say where a table is, the most telling first.</summary>
    private static readonly Func<FoundTable, string?>[] PlaceLabels =
    [
        table => table.Reference,
        table => table.Sheet,
        table => table.Name,
        table => table.File.Name,
        table => table.Series,
    ];

    /// <summary>The tables that the set has, or that a workflow is waiting for.</summary>
    public List<string> Names => field ??= FindNames();

    private IEnumerable<Release> Releases =>
        catalogue.Releases.Where(release => !release.IsWorkflow && release.Name == set);

    /// <summary>The table that a new one of this name would replace, or else the last approved issue of it.</summary>
    public FactorTable? Known(string name)
    {
        var issues = Releases
            .Where(release => release.Touches(name))
            .Select(release => new Provision(set, name, release).Table);
        return catalogue.Factor(set, name, date).Table ?? issues.LastOrDefault(table => table is not null);
    }

    /// <param name="found">Every table in the files.</param>
    /// <param name="wanted">With none, all that match are taken.</param>
    public List<MatchedTable> Match(List<FoundTable> found, IReadOnlyList<TableChoice> wanted)
    {
        var matches = wanted.Count > 0 ? MatchChosen(found, wanted) : MatchAll(found);
        if (matches.GroupBy(match => match.Name).FirstOrDefault(same => same.Count() > 1) is { } rivals)
        {
            throw Ambiguous(rivals.Key, [.. rivals.Select(match => match.Table)]);
        }

        return matches;
    }

    /// <summary>What the files' own labels suggest, for a person to confirm.</summary>
    public FoundTable? Suggest(string name, List<FoundTable> found) =>
        OfOtherScheme(found) is null && Candidates(name, found) is [var only] ? only : null;

    /// <summary>A table from GAD's workbook for a scheme that is not known as this set's.</summary>
    public FoundTable? OfOtherScheme(List<FoundTable> found)
    {
        var schemeNames = Releases.SelectMany(release => release.Issue.SchemeNames).ToList();
        return found.Find(table => table.IsFromGad && !schemeNames.Exists(name => AreSame(name, table.Scheme)));
    }

    private static PensionsException Ambiguous(string name, List<FoundTable> candidates)
    {
        var message = $"More than one table could be {name}: {Show.Either(candidates.Select(InWords))}. Choose one.";
        return PensionsException.Refused(message, Remedy.NameTables, $"{name}={ShortLabel(candidates[0])}");

        static string ShortLabel(FoundTable table) => table.Reference ?? table.Name;

        static string InWords(FoundTable table) =>
            table.Title is null
                ? $"{ShortLabel(table)} ({table.Place})"
                : $"{ShortLabel(table)} ({table.Place}: {table.Title})";
    }

    private static bool AreSame(string? one, string? other) =>
        one is not null && other is not null && Spelling.Fold(one) == Spelling.Fold(other);

    /// <summary>"T1 2026" and "Table T1" hold the name T1; "T10" does not.</summary>
    private static bool Holds(string label, string name)
    {
        return Spaced(label).Contains(Spaced(name), StringComparison.OrdinalIgnoreCase);

        static string Spaced(string text)
        {
            var lettersAndDigits = string.Concat(
                text.Select(character => char.IsLetterOrDigit(character) ? character : ' ')
            );
            return $" {string.Join(' ', lettersAndDigits.Split(' ', StringSplitOptions.RemoveEmptyEntries))} ";
        }
    }

    /// <summary>A file's name says something only of a table that is alone in it.</summary>
    private static string[] LabelsOf(FoundTable table, List<FoundTable> found)
    {
        var isAloneInFile = found.Count(other => other.File == table.File) == 1;
        return isAloneInFile ? [table.Name, table.File.Stem] : [table.Name];
    }

    private static List<FoundTable> At(string place, List<FoundTable> found)
    {
        var byLabel = PlaceLabels.Select(label => found.FindAll(table => AreSame(label(table), place)));
        return byLabel.FirstOrDefault(tables => tables.Count > 0) ?? [];
    }

    private List<string> FindNames()
    {
        var supplied = catalogue.ItemsOf(set).Where(item => Known(item) is not null);
        var read = catalogue.UsesOf(set).Where(use => use.Shape is not null).Select(use => use.Item);
        return [.. supplied.Union(read)];
    }

    private List<MatchedTable> MatchAll(List<FoundTable> found)
    {
        var plain = found
            .Where(table => !table.IsFromGad)
            .Select(table => new MatchedTable(NameOf(table, found), table));
        return [.. plain, .. MatchInWorkbook(found.FindAll(table => table.IsFromGad))];
    }

    private List<MatchedTable> MatchChosen(List<FoundTable> found, IReadOnlyList<TableChoice> wanted)
    {
        // One name for one plain table needs no label to agree.
        if (wanted is [{ Place: null } choice] && found is [{ IsFromGad: false } only])
        {
            return [new MatchedTable(SpeltAsKnown(choice.Name), only)];
        }

        return [.. wanted.Select(each => MatchChoice(each, found))];
    }

    private MatchedTable MatchChoice(TableChoice choice, List<FoundTable> found)
    {
        if (choice.Place is null)
        {
            RequireScheme(found);
        }

        var name = SpeltAsKnown(choice.Name);
        var candidates = choice.Place is null ? Candidates(name, found) : At(choice.Place, found);
        return candidates switch
        {
            [var only] => new MatchedTable(name, only),
            [] => throw PensionsException.Refused(
                $"No sheet or table in the files is {Show.Quoted(choice.Place ?? choice.Name)}. "
                    + "Inspect the file to see what it holds."
            ),
            _ => throw Ambiguous(name, candidates),
        };
    }

    private string SpeltAsKnown(string name) => Names.Find(known => AreSame(known, name)) ?? name;

    private string NameOf(FoundTable table, List<FoundTable> found)
    {
        var labels = LabelsOf(table, found);
        if (Names.Find(name => labels.Any(label => AreSame(name, label))) is { } exact)
        {
            return exact;
        }

        if (Names.FindAll(name => labels.Any(label => Holds(label, name))) is [var only])
        {
            return only;
        }

        var isNewSet = Names.Count == 0;
        if (isNewSet && Spelling.IsTableName(labels[^1]))
        {
            return labels[^1];
        }

        var known = isNewSet ? "" : $" The set has {string.Join(", ", Names)}.";
        throw PensionsException.Refused(
            $"{table.Place}: its name does not say which table of {set} it is.{known} Say which.",
            Remedy.NameTables,
            $"NAME={table.Name}"
        );
    }

    private List<MatchedTable> MatchInWorkbook(List<FoundTable> tables)
    {
        if (tables.Count == 0)
        {
            return [];
        }

        RequireScheme(tables);
        var matches = Names
            .SelectMany(name => Candidates(name, tables).Select(table => new MatchedTable(name, table)))
            .ToList();
        if (matches.Count == 0)
        {
            throw PensionsException.Refused(
                $"{tables[0].File.Path}: no table in it has the reference, series number or name of a table of {set}. "
                    + "Name them.",
                Remedy.NameTables
            );
        }

        return matches;
    }

    /// <summary>
    /// A table reference is unique. Otherwise the series number and the name must agree, or leave only one table
    /// between them.
    /// </summary>
    private List<FoundTable> Candidates(string name, List<FoundTable> found)
    {
        var labels = Known(name)?.Labels ?? new TableLabels();
        var byReference = found.FindAll(table => AreSame(table.Reference, labels.Reference));
        if (byReference.Count > 0)
        {
            return byReference;
        }

        var bySeries = found.FindAll(table => AreSame(table.Series, labels.Series));
        var byName = found.FindAll(table =>
            AreSame(table.Name, labels.GuidanceName) || LabelsOf(table, found).Any(label => Holds(label, name))
        );
        var byBoth = bySeries.Intersect(byName).ToList();
        return byBoth.Count > 0 ? byBoth : [.. bySeries.Union(byName)];
    }

    private void RequireScheme(List<FoundTable> found)
    {
        if (OfOtherScheme(found) is { } other)
        {
            throw PensionsException.Refused(
                $"{other.File.Path} is for the scheme {Show.Quoted(other.Scheme ?? "")}, "
                    + $"which is not known as that of {set}, and series numbers repeat across schemes. "
                    + "If it is the right workbook, name each sheet.",
                Remedy.NameTables
            );
        }
    }
}
