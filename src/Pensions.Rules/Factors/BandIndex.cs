namespace Pensions.Rules.Factors;

/// <summary>Rows that each cover some whole numbers, day numbers, tax years or months.</summary>
internal sealed class BandIndex : RowIndex
{
    private readonly KeyKind kind;

    // The first and last key that each row covers.
    private readonly int[] firstKeys;
    private readonly int[] lastKeys;

    public BandIndex(KeyKind kind, TableRow[] rows)
    {
        this.kind = kind;
        Rows = rows;
        firstKeys = Array.ConvertAll(rows, row => RowKeys.BandOf(kind, row.Key)!.Value.From);
        Array.Sort(firstKeys, rows);
        lastKeys = Array.ConvertAll(rows, row => RowKeys.BandOf(kind, row.Key)!.Value.To);

        var isBanded = kind is KeyKind.Band or KeyKind.DateBand;
        if (isBanded && firstKeys.SequenceEqual(lastKeys))
        {
            RunEachRowUpToTheNext();
        }
    }

    public override TableRow[] Rows { get; }

    public Band Covers(int row) => new(firstKeys[row], lastKeys[row]);

    public int RowOf(int key)
    {
        // Most tables have one row for each number, and need no search.
        var guess = unchecked(key - firstKeys[0]);
        if (guess >= 0 && guess < firstKeys.Length && firstKeys[guess] == key)
        {
            return guess;
        }

        var found = Array.BinarySearch(firstKeys, key);
        var row = found >= 0 ? found : ~found - 1;
        return row >= 0 && key <= lastKeys[row] ? row : -1;
    }

    public override IEnumerable<string> Overlaps()
    {
        for (var row = 1; row < Rows.Length; row++)
        {
            if (firstKeys[row] <= lastKeys[row - 1])
            {
                yield return Rows[row].Key;
            }
        }
    }

    public override IEnumerable<string> Gaps()
    {
        for (var row = 1; row < Rows.Length; row++)
        {
            if (firstKeys[row] - 1L > lastKeys[row - 1])
            {
                yield return RowKeys.Words(kind, new Band(lastKeys[row - 1] + 1, firstKeys[row] - 1));
            }
        }
    }

    private void RunEachRowUpToTheNext()
    {
        for (var i = 0; i < lastKeys.Length; i++)
        {
            var isLast = i == lastKeys.Length - 1;
            lastKeys[i] = isLast ? int.MaxValue : firstKeys[i + 1] - 1;
        }
    }
}
