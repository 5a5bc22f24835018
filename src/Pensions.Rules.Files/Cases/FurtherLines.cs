namespace Pensions.Rules.Files.Cases;

/// <summary>
/// What came from the rows of a case after its first, so that a notice can be placed on its own line.
/// </summary>
internal sealed class FurtherLines
{
    private readonly List<Source> sources = [];
    private Dictionary<string, int>? problems;

    public IReadOnlyList<Source> Sources => sources;

    /// <summary>The line of each problem, by its message. Null if there are none.</summary>
    public IReadOnlyDictionary<string, int>? Problems => problems;

    public void Add(Source source) => sources.Add(source);

    public void AddValue(string input, int line) => sources.Add(new Source(input, Item: null, line));

    /// <param name="number">From 1.</param>
    public void AddItem(string list, int number, int line) => sources.Add(new Source(list, number, line));

    /// <summary>One that the reader found, which need not be about the row that gave the input its value.</summary>
    public void AddProblem(string message, int line)
    {
        problems ??= [];
        problems.TryAdd(message, line);
    }

    /// <summary>Null if it is about the first row, or about the case as a whole.</summary>
    public int? LineOf(Notice notice)
    {
        if (problems is not null && problems.TryGetValue(notice.Message, out var line))
        {
            return line;
        }

        if (notice.Input?.Split('.') is not [var input, .. var within])
        {
            return null;
        }

        var item = within.FirstOrDefault();
        var index = sources.FindIndex(source => source.Input == input && source.Item?.Digits() == item);
        return index < 0 ? null : sources[index].Line;
    }

    public readonly record struct Source(string Input, int? Item, int Line);
}
