namespace Pensions.Rules.Store.Ledger;

/// <summary>The positions from the first to the last, both included, and the order in which to go through them.</summary>
internal readonly record struct PositionRange(long First, long Last, bool IsLatestFirst)
{
    public bool IsEmpty => First > Last;

    public string OrderSql => IsLatestFirst ? "DESC" : "ASC";

    /// <summary>Back from just before a position.</summary>
    public static PositionRange Before(long position) => new(1, position - 1, IsLatestFirst: true);

    /// <summary>Onward from just after a position.</summary>
    public static PositionRange After(long position) => new(position + 1, long.MaxValue, IsLatestFirst: false);

    public bool Holds(long position) => position >= First && position <= Last;

    /// <summary>As many positions as are asked for, from the end at which it starts.</summary>
    public PositionRange Leading(long count) =>
        IsLatestFirst
            ? this with
            {
                First = Math.Max(First, Last - count + 1),
            }
            : this with
            {
                Last = Math.Min(Last, First + count - 1),
            };

    /// <summary>What is left once a position has been reached.</summary>
    public PositionRange Past(long position) =>
        IsLatestFirst ? this with { Last = position - 1 } : this with { First = position + 1 };

    /// <summary>What is left once a leading part has been gone through.</summary>
    public PositionRange Past(PositionRange leading) => Past(IsLatestFirst ? leading.First : leading.Last);

    /// <summary>Those of some positions that it holds, in its order.</summary>
    public IEnumerable<long> Among(IEnumerable<long> positions)
    {
        var held = positions.Where(Holds);
        return IsLatestFirst ? held.OrderDescending() : held.Order();
    }
}
