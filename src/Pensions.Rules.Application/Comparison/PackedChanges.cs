using System.Collections;

namespace Pensions.Rules.Application.Comparison;

/// <summary>
/// A list of changed cases that may be very long. Each full block is compressed, so a case takes some tens of bytes
/// and not a thousand. Nothing goes to the disk, where an erasure could not reach it.
/// </summary>
/// <param name="most">Cases past this number are counted, and not kept.</param>
internal sealed class PackedChanges(int most) : IReadOnlyList<CaseChange>
{
    private const int BlockLength = 1000;

    private readonly ChangePacker packer = new();
    private readonly List<byte[]> blocks = [];
    private readonly List<CaseChange> latest = [];

    /// <summary>The block last read by index, since a loop reads its neighbours next.</summary>
    private OpenBlock? opened;

    public int Count => (blocks.Count * BlockLength) + latest.Count;

    /// <summary>How many were added, whether or not they were kept.</summary>
    public long Added { get; private set; }

    public CaseChange this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            return Block(index / BlockLength)[index % BlockLength];
        }
    }

    public void Add(CaseChange change)
    {
        Added++;
        if (Count >= most)
        {
            return;
        }

        if (latest.Count == BlockLength)
        {
            blocks.Add(packer.Pack(latest));
            latest.Clear();
        }

        latest.Add(change);
    }

    public IEnumerator<CaseChange> GetEnumerator() => blocks.SelectMany(packer.Unpack).Concat(latest).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private List<CaseChange> Block(int number)
    {
        if (number == blocks.Count)
        {
            return latest;
        }

        var block = opened;
        if (block?.Number != number)
        {
            block = new OpenBlock(number, packer.Unpack(blocks[number]));
            opened = block;
        }

        return block.Cases;
    }

    private sealed record OpenBlock(int Number, List<CaseChange> Cases);
}
