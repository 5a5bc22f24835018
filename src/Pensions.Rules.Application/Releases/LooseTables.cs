using Pensions.Rules.Files;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Releases;

/// <summary>The tables in the files that belong to no release folder.</summary>
internal sealed class LooseTables
{
    private readonly List<FileTables> files;

    public LooseTables(List<SourceFile> files)
    {
        this.files = files.ConvertAll(FileTables.In);
        All = [.. this.files.SelectMany(file => file.Tables)];
    }

    /// <summary>In the order of their files and sheets, by which an upload's choices name them.</summary>
    public List<FoundTable> All { get; }

    /// <summary>The sheets that are not tables, and so cannot be chosen.</summary>
    public IEnumerable<Unused> OtherSheets => files.SelectMany(file => file.OtherSheets);

    /// <summary>A table's name means nothing without its set.</summary>
    /// <param name="advice">Follows the cause.</param>
    public static PensionsException NeedsSet(List<SourceFile> files, string advice)
    {
        var subject = files.Count == 0 ? "this is" : Show.All(files.Select(file => file.Path));
        var verb = files.Count switch
        {
            0 => "",
            1 => " is",
            _ => " are",
        };
        return PensionsException.Refused($"Say which factor set {subject}{verb} for{advice}", Remedy.NameSet);
    }

    /// <summary>All that is left once these have been taken.</summary>
    /// <param name="reason">Why a table was not taken.</param>
    /// <param name="doubtsSheets">Whether a sheet of someone's own workbook could have been missed by mistake.</param>
    public IEnumerable<Unused> LeftAfter(List<MatchedTable> matches, string reason, bool doubtsSheets)
    {
        var taken = matches.Select(match => match.Table).ToHashSet();
        return files.SelectMany(file => LeftIn(file, taken, reason, doubtsSheets));
    }

    private static List<Unused> LeftIn(FileTables file, HashSet<FoundTable> taken, string reason, bool doubtsSheets)
    {
        var path = file.File.Path;
        var left = file.Tables.FindAll(table => !taken.Contains(table));
        if (left.Count == file.Tables.Count)
        {
            var why = left.Count == 0 ? "It has no visible sheet with anything on it." : $"What it holds {reason}";
            return [new Unused(path, why) { IsDoubtful = true }];
        }

        if (left.Count == 0)
        {
            return file.OtherSheets;
        }

        // GAD's workbook holds the tables of many sets, so most of it is always left.
        var sheetsInUse = file.Tables.Where(taken.Contains).Select(table => table.Sheet).ToHashSet();
        var sheets = new Unused(path, $"What is there {reason}")
        {
            Sheets = [.. left.Select(table => PlaceOf(table, sheetsInUse)).Distinct()],
            IsDoubtful = doubtsSheets && !left[0].IsFromGad,
        };
        return [sheets, .. file.OtherSheets];
    }

    private static string PlaceOf(FoundTable table, HashSet<string?> sheetsInUse)
    {
        var sheet = table.Sheet ?? table.File.Stem;
        return sheetsInUse.Contains(table.Sheet) ? $"{sheet} ({table.Reference ?? table.Name})" : sheet;
    }
}
