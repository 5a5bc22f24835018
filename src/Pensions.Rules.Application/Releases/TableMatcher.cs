using Pensions.Rules.Files.Tables;
using static Pensions.Rules.Application.Releases.LabelText;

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
        table => table.File.Path,
    ];

    private readonly Dictionary<string, string[]> spellings = [];

    /// <summary>The tables that the set has, or that a workflow is waiting for.</summary>
    public List<string> Names => field ??= FindNames();

    /// <summary>The first of <see cref="Names"/>. Finding the rest means linking every workflow that reads the set.</summary>
    private List<string> Supplied => field ??= [.. catalogue.ItemsOf(set).Where(item => Known(item) is not null)];

    private List<string> SchemeNames => field ??= [.. Releases.SelectMany(release => release.Issue.SchemeNames)];

    private List<Release> Releases =>
        field ??= [.. catalogue.Releases.Where(release => !release.IsWorkflow && release.Name == set)];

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

    /// <summary>What the files' own labels suggest, for a person to confirm or to choose between.</summary>
    public List<FoundTable> Suggest(string name, List<FoundTable> found) =>
        OfOtherScheme(found) is null ? Candidates(name, found) : [];

    /// <summary>A table from GAD's workbook for a scheme that is not known as this set's.</summary>
    public FoundTable? OfOtherScheme(List<FoundTable> found) =>
        found.Find(table => table.IsFromGad && !IsOwnScheme(table.Scheme));

    public bool IsOwnScheme(string? scheme) => SchemeNames.Exists(name => AreSame(name, scheme));

    /// <summary>The tables that a person picked from a list of all those found.</summary>
    public List<MatchedTable> AsChosen(List<FoundTable> found, IReadOnlyList<ChosenTable> chosen)
    {
        return [.. chosen.Select(choice => new MatchedTable(SpeltAsKnown(choice.Name), TableOf(choice)))];

        FoundTable TableOf(ChosenTable choice) =>
            found.ElementAtOrDefault(choice.Index)
            ?? throw PensionsException.Refused(
                $"The table chosen for {Show.Quoted(choice.Name)} is not in the upload."
            );
    }

    /// <summary>
    /// A name for a table that is new to the set, for a person to confirm. Null if its labels give none.
    /// </summary>
    public static string? SuggestName(FoundTable table, List<FoundTable> found)
    {
        var declared = new TableTitle(table).Declared;
        var name = declared?.Any(char.IsAsciiLetter) == true ? declared : LabelsOf(table, found)[^1];
        return !table.IsFromGad && Spelling.IsTableName(name) ? name : null;
    }

    /// <summary>
    /// A warning, if the table's title names another of the set's tables and not the one it is taken for.
    /// </summary>
    public Finding? DoubtFromTitle(MatchedTable match)
    {
        if (NamedByTitle(match.Table, match.Name) is not [var named] || named == match.Name)
        {
            return null;
        }

        var warning = Finding.Warning("title-differs", $"Its title names {named}, but it was taken for {match.Name}.");
        return warning with { File = match.Table.Place, Table = match.Name };
    }

    private static PensionsException Ambiguous(string name, List<FoundTable> candidates)
    {
        var message = $"More than one table could be {name}: {Show.Either(candidates.Select(InWords))}. Choose one.";
        var first = candidates[0];
        string[] labels = [ShortLabel(first), first.File.Name, first.File.Path];
        var telling = Array.Find(labels, label => At(label, candidates).Count == 1) ?? labels[0];
        return PensionsException.Refused(message, Remedy.NameTables, $"{name}={telling}");

        static string ShortLabel(FoundTable table) => table.Reference ?? table.Name;

        static string InWords(FoundTable table) =>
            table.Title is null
                ? $"{ShortLabel(table)} ({table.Place})"
                : $"{ShortLabel(table)} ({table.Place}: {table.Title})";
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
        var read = catalogue.UsesOf(set).Where(use => use.Shape is not null).Select(use => use.Item);
        return [.. Supplied.Union(read)];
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

    private string SpeltAsKnown(string name) => NameAmong([name]) ?? name;

    private string? NameAmong(string[] labels)
    {
        return Supplied.Find(IsLabel) ?? Names.Find(IsLabel);

        bool IsLabel(string name) => labels.Any(label => AreSame(name, label));
    }

    private string NameOf(FoundTable table, List<FoundTable> found)
    {
        var labels = LabelsOf(table, found);
        if (NameAmong(labels) is { } exact)
        {
            return exact;
        }

        var held = NamesHeldBy(labels);
        if (held is [var only])
        {
            return only;
        }

        // A title may choose between the names in a label, but cannot go against them.
        if (NamedByTitle(table) is [var titled] && (held.Count == 0 || held.Contains(titled)))
        {
            return titled;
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

    private List<string> NamesHeldBy(string[] labels) => Names.FindAll(name => labels.Any(label => Holds(label, name)));

    /// <param name="alsoKnown">A name to look for beside the set's own, which may be a new one.</param>
    private List<string> NamedByTitle(FoundTable table, params string[] alsoKnown) =>
        table.TitleLines.Count == 0 ? [] : new TableTitle(table).Among([.. Names.Union(alsoKnown)], SpellingsOf);

    private string[] SpellingsOf(string name)
    {
        if (!spellings.TryGetValue(name, out var known))
        {
            var labels = Known(name)?.Labels;
            string?[] all = [name, labels?.Reference, labels?.GuidanceName];
            known = [.. all.OfType<string>()];
            spellings[name] = known;
        }

        return known;
    }

    /// <summary>A title counts only where the name of the file or the sheet says nothing.</summary>
    private bool IsTitled(string name, FoundTable table, List<FoundTable> found) =>
        !table.IsFromGad
        && NamedByTitle(table, name) is [var only]
        && only == name
        && NamesHeldBy(LabelsOf(table, found)).Count == 0;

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
            AreSame(table.Name, labels.GuidanceName)
            || LabelsOf(table, found).Any(label => Holds(label, name))
            || IsTitled(name, table, found)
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
