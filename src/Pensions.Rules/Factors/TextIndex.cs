using Pensions.Rules.Text;

namespace Pensions.Rules.Factors;

/// <summary>Rows that each have a name. They stay in the order in which they were published.</summary>
internal sealed class TextIndex : RowIndex
{
    private readonly Dictionary<string, int> byFoldedKey = [];

    public TextIndex(TableRow[] rows)
    {
        Rows = rows;
        foreach (var (index, row) in rows.Index())
        {
            byFoldedKey.TryAdd(Spelling.Fold(row.Key), index);
        }
    }

    public override TableRow[] Rows { get; }

    public int RowOf(string text) => byFoldedKey.GetValueOrDefault(Spelling.Fold(text), -1);

    public override IEnumerable<string> Overlaps() =>
        Rows.Where((row, index) => RowOf(row.Key) != index).Select(row => row.Key);

    public override IEnumerable<string> Gaps() => [];
}
