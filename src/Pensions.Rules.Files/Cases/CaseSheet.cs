using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>Where the cases are in a CSV file or a workbook: the sheet, its heading row and its columns.</summary>
/// <param name="Name">Null for a CSV file.</param>
internal sealed record CaseSheet(SourceFile File, string? Name, char Delimiter, SheetRow Heading, CaseColumns Columns)
{
    /// <summary>Cases are streamed, so their workbook may be larger than one of factors.</summary>
    public const long MostUnzippedBytes = 8 * Limits.UnzippedBytes;

    private const int MostTitleRows = 50;

    public bool IsCsv => Name is null;

    /// <summary>The heading is the row that names the most inputs, on any visible sheet.</summary>
    public static CaseSheet Find(SourceFile file, Input[] inputs, List<string> warnings)
    {
        var names = new ColumnNames(inputs);
        var all = Sheet
            .AllIn(file, MostUnzippedBytes)
            .Select(sheet => BestHeadingIn(sheet, names))
            .Where(candidate => candidate.InputsNamed > 0)
            .OrderByDescending(candidate => candidate.InputsNamed)
            .ToList();
        var candidates = all.FindAll(candidate => !candidate.Sheet.Hidden);
        if (candidates is not [var best, .. var others])
        {
            throw PensionsException.Refused(
                $"{file.Path}: no row names this calculation's inputs, such as '{inputs[0].Name}'.",
                Remedy.UseTemplate
            );
        }

        if (others is [var second, ..] && second.InputsNamed == best.InputsNamed)
        {
            throw PensionsException.Refused(
                $"{file.Path}: the sheets {Show.Quoted(best.Sheet.Name!)} and {Show.Quoted(second.Sheet.Name!)} "
                    + "both hold cases. Give one sheet at a time."
            );
        }

        // A sheet of notes may name one input by chance.
        foreach (var other in all.Where(candidate => !ReferenceEquals(candidate, best) && candidate.InputsNamed > 1))
        {
            var sheet = other.Sheet.Hidden ? "hidden sheet" : "sheet";
            warnings.Add($"The {sheet} {Show.Quoted(other.Sheet.Name!)} was not read.");
        }

        var columns = new HeadingMatcher(inputs, names, best.Heading, warnings).Match(file);
        return new CaseSheet(file, best.Sheet.Name, best.Sheet.Delimiter, best.Heading, columns);
    }

    /// <summary>Reads the file afresh, for the rows below the heading that do not repeat it.</summary>
    public IEnumerable<SheetRow> ReadRows() =>
        Sheet
            .VisibleIn(File, MostUnzippedBytes)
            .Where(sheet => sheet.Name == Name)
            .SelectMany(sheet => sheet.Rows)
            .Where(row => row.Line > Heading.Line && !row.Repeats(Heading));

    private static Candidate BestHeadingIn(Sheet sheet, ColumnNames names)
    {
        var firstRows = sheet.Rows.Take(MostTitleRows).DefaultIfEmpty(new SheetRow(Line: 0, Cells: []));
        var heading = firstRows.Select(row => row.WithTextMergedFromAbove()).MaxBy(names.CountIn);
        return new Candidate(sheet, heading, names.CountIn(heading));
    }

    private sealed record Candidate(Sheet Sheet, SheetRow Heading, int InputsNamed);
}
