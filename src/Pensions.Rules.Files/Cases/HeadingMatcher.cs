using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>
/// Matches one heading row to inputs. An unknown column is a warning. One that nearly names an input would give wrong
/// figures, and is refused.
/// </summary>
internal sealed class HeadingMatcher(Input[] inputs, ColumnNames names, SheetRow heading, List<string> warnings)
{
    private readonly List<string> unheaded = names.UnheadedIn(heading);
    private readonly List<CaseColumn> columns = [];
    private readonly List<string> problems = [];

    /// <summary>The names of the inputs that need no column.</summary>
    public IReadOnlyList<string> Supplied { get; init; } = [];

    /// <summary>The indexes of the columns that are kept, and so need not be inputs.</summary>
    public int[] Kept { get; init; } = [];

    /// <summary>Refuses the file with all of its heading's problems at once.</summary>
    public CaseColumns Match(SourceFile file)
    {
        foreach (var (index, cell) in heading.Cells.Index())
        {
            if (cell.IsError)
            {
                problems.Add(
                    $"The heading of column {CellRange.ColumnName(index)} cannot be read. {cell.Fault!.Cause}"
                );
            }
            else if (!cell.IsBlank)
            {
                MatchColumn(index, cell.Text);
            }
        }

        // A misspelt column would be reported twice over, as missing too.
        if (problems.Count == 0)
        {
            CheckRequiredInputs();
        }

        var reference = columns.Find(column => column.Holds(ColumnNames.Reference));
        var plain = columns.Where(column => column.List is null && column != reference).ToArray();
        var listFields = columns.Where(column => column.List is not null).ToArray();
        if (reference is null && listFields.Length > 0)
        {
            problems.Add("A 'reference' column is needed, to tell which rows make up each case.");
        }

        if (problems.Count > 0)
        {
            throw PensionsException.Refused($"{file.Path}, line {heading.Line}: {string.Join(' ', problems)}");
        }

        if (reference is null)
        {
            warnings.Add($"There is no 'reference' column. {CaseFile.WithoutReferences}");
        }

        var replaced = Array.FindAll(plain, column => Supplied.Contains(column.Input.Name));
        return new CaseColumns(reference?.Index ?? CaseColumns.None, [.. plain.Except(replaced)], listFields)
        {
            Replaced = replaced,
            Kept = Kept,
        };
    }

    private void MatchColumn(int index, string text)
    {
        var meanings = names.MeaningsOf(text);
        if (meanings.Count == 0 && Kept.Contains(index))
        {
            ReportKept(text);
        }
        else if (meanings.Count == 0)
        {
            ReportUnknown(text);
        }
        else if (meanings.Count > 1)
        {
            var choices = Show.Either(meanings.Select(meaning => meaning.Path));
            problems.Add($"The column {Show.Quoted(text)} could be {choices}. Head it with one of those.");
        }
        else if (columns.Exists(column => column.Holds(meanings[0].Input)))
        {
            problems.Add($"There are two columns for '{meanings[0].Path}'.");
        }
        else
        {
            columns.Add(meanings[0] with { Index = index });
        }
    }

    private void ReportUnknown(string text)
    {
        if (names.NearlyNamedBy(text, unheaded) is { } meant)
        {
            problems.Add($"The column {Show.Quoted(text)} is not an input. Did you mean '{meant.Path}'?");
        }
        else
        {
            warnings.Add($"The column {Show.Quoted(text)} is not an input of this calculation, and was ignored.");
        }
    }

    private void ReportKept(string text)
    {
        if (names.NearlyNamedBy(text, unheaded) is { } alike)
        {
            warnings.Add($"The column {Show.Quoted(text)} is kept, and was not read as the input '{alike.Path}'.");
        }
    }

    private void CheckRequiredInputs()
    {
        var alwaysNeeded = inputs
            .Where(input => input is { Required: true, Applies: null })
            .Where(input => !Supplied.Contains(input.Name));
        var missing = alwaysNeeded.Where(input => !columns.Exists(column => column.Supplies(input))).ToList();
        if (missing.Count > 0)
        {
            var missingNames = Show.Either(missing.Select(input => $"'{input.Name}'"));
            problems.Add($"There is no column for {missingNames}, which every case needs.");
        }
    }
}
