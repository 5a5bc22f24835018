using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <param name="List">The list that <paramref name="Input"/> is a field of, if any.</param>
internal sealed record CaseColumn(int Index, Input Input, Input? List);

/// <summary>Matches a heading row to inputs, by name or label, whatever the case or spacing.</summary>
internal sealed class CaseColumns
{
    /// <summary>A shorter name turns up inside other words by chance.</summary>
    private const int ShortestWithin = 8;

    private static readonly Input ReferenceInput = new(RawCase.ReferenceName, "Reference", "text", Values.DataType.Text)
    {
        Optional = true,
    };

    private readonly Input[] inputs;
    private readonly Dictionary<string, List<CaseColumn>> names = [];

    public CaseColumns(Input[] inputs)
    {
        this.inputs = inputs;
        var fields = inputs.SelectMany(list => list.Fields.Select(field => new CaseColumn(0, field, list))).ToList();
        var plain = inputs
            .Where(input => !input.IsList)
            .Append(ReferenceInput)
            .Select(input => new CaseColumn(0, input, null))
            .ToList();

        // Earlier kinds of name win, so a bare "pension" is the case's own, never a buy-out's.
        Learn(plain, column => [column.Input.Name]);
        Learn(plain, column => [column.Input.Label]);
        Learn(fields, column =>
            [
                column.List!.Name + column.Input.Name,
                column.List.Name + column.Input.Label,
                column.List.Label + column.Input.Label,
            ]
        );
        Learn(fields, column => [column.Input.Name, column.Input.Label]);
    }

    public int Matches(SheetRow row) => row.Cells.Count(cell => names.ContainsKey(Spelling.Fold(cell.Text)));

    /// <summary>An unknown column is a warning. One that nearly names an input would give wrong figures, and is refused.</summary>
    public (int Reference, CaseColumn[] Columns) Match(SheetRow heading, string place, List<string> warnings)
    {
        var (columns, problems, unheaded) = (new List<CaseColumn>(), new List<string>(), Unheaded(heading));
        foreach (var (index, text) in heading.Cells.Select(cell => cell.Text).Index().Where(cell => cell.Item != ""))
        {
            var folded = Spelling.Fold(text);
            if (!names.TryGetValue(folded, out var found))
            {
                if ((Spelling.Nearest(text, names.Keys) ?? Within(folded, unheaded)) is { } near)
                    problems.Add(
                        $"The column {Show.Quoted(text)} is not an input. Did you mean '{PathOf(names[near][0])}'?"
                    );
                else
                    warnings.Add(
                        $"The column {Show.Quoted(text)} is not an input of this calculation, and was ignored."
                    );
            }
            else if (found.Count > 1)
                problems.Add(
                    $"The column {Show.Quoted(text)} could be {Show.Either(found.Select(PathOf))}. Head it with one of those."
                );
            else if (columns.Exists(column => ReferenceEquals(column.Input, found[0].Input)))
                problems.Add($"There are two columns for '{PathOf(found[0])}'.");
            else
                columns.Add(found[0] with { Index = index });
        }

        var reference = columns.Find(column => ReferenceEquals(column.Input, ReferenceInput));
        var missing = inputs
            .Where(input =>
                input is { Required: true, Applies: null }
                && !columns.Exists(column => ReferenceEquals(column.List ?? column.Input, input))
            )
            .Select(input => $"'{input.Name}'")
            .ToList();
        if (missing.Count > 0 && problems.Count == 0)
            problems.Add($"There is no column for {Show.Either(missing)}, which every case needs.");
        if (reference is null && columns.Exists(column => column.List is not null))
            problems.Add("A 'reference' column is needed, to tell which rows make up each case.");
        return problems.Count > 0
            ? throw PensionsException.Refused($"{place}, line {heading.Line}: {string.Join(' ', problems)}")
            : (reference?.Index ?? -1, [.. columns.Where(column => column != reference)]);
    }

    private static string PathOf(CaseColumn column) =>
        column.List is null ? column.Input.Name : $"{column.List.Name}.{column.Input.Name}";

    /// <summary>
    /// The longest of these names that is inside a heading such as "Pension debit per year".
    /// Ignoring that column would put the input's default in its place.
    /// </summary>
    private static string? Within(string folded, List<string> candidates) =>
        candidates
            .Where(name => name.Length >= ShortestWithin && folded.Contains(name, StringComparison.Ordinal))
            .MaxBy(name => name.Length);

    /// <summary>The names of the inputs that have no column.</summary>
    private List<string> Unheaded(SheetRow heading)
    {
        var headed = heading
            .Cells.SelectMany(cell => names.GetValueOrDefault(Spelling.Fold(cell.Text)) ?? [])
            .Select(column => column.Input)
            .Append(ReferenceInput)
            .ToList();
        return [.. names.Keys.Where(name => !headed.Exists(input => ReferenceEquals(input, names[name][0].Input)))];
    }

    private void Learn(List<CaseColumn> columns, Func<CaseColumn, string[]> namesOf)
    {
        foreach (
            var group in columns
                .SelectMany(column => namesOf(column).Select(Spelling.Fold).Distinct().Select(name => (name, column)))
                .GroupBy(pair => pair.name, pair => pair.column)
        )
        {
            if (group.Key != "")
                names.TryAdd(group.Key, [.. group]);
        }
    }
}
