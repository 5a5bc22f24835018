namespace Pensions.Rules.Factors;

/// <summary>Rows that each cover some amounts of money.</summary>
internal sealed class MoneyIndex : RowIndex
{
    private readonly MoneyBand[] bands;

    public MoneyIndex(TableRow[] rows)
    {
        Rows = [.. rows.OrderBy(row => BandOf(row).From).ThenBy(row => BandOf(row).ExcludesFrom)];
        bands = Array.ConvertAll(Rows, BandOf);
        if (AreThresholds(bands))
        {
            RunEachRowUpToTheNext();
        }
    }

    public override TableRow[] Rows { get; }

    public int RowOf(decimal amount)
    {
        for (var row = 0; row < bands.Length; row++)
        {
            if (bands[row].Covers(amount))
            {
                return row;
            }
        }

        return -1;
    }

    public override IEnumerable<string> Overlaps()
    {
        for (var row = 1; row < bands.Length; row++)
        {
            var isRepeat = BandOf(Rows[row - 1]) == BandOf(Rows[row]);
            if (isRepeat || bands[row - 1].Overlaps(bands[row]))
            {
                yield return Rows[row].Key;
            }
        }
    }

    public override IEnumerable<string> Gaps()
    {
        for (var row = 1; row < bands.Length; row++)
        {
            if (!bands[row - 1].Overlaps(bands[row]) && bands[row - 1].GapBefore(bands[row]) is { } gap)
            {
                yield return gap.ToString();
            }
        }
    }

    private static MoneyBand BandOf(TableRow row) => MoneyBand.Parse(row.Key)!.Value;

    private static bool AreThresholds(MoneyBand[] bands) => Array.TrueForAll(bands, band => band.IsOneAmount);

    private void RunEachRowUpToTheNext()
    {
        for (var i = 0; i < bands.Length; i++)
        {
            var isLast = i == bands.Length - 1;
            bands[i] = bands[i] with { To = isLast ? decimal.MaxValue : bands[i + 1].From, ExcludesTo = !isLast };
        }
    }
}
