using System.Buffers;
using Pensions.Rules.Files.Cases;

namespace Pensions.Rules.Application.Batches;

/// <summary>
/// A run of a batch's cases that is committed as one. The same file always falls into the same chunks.
/// </summary>
internal sealed class Chunk(long number, List<CaseRow> rows)
{
    /// <summary>In cases and list items. Changing it would make an interrupted batch impossible to finish.</summary>
    private const int Weight = 500;

    private const int SmallestBuffer = 65536;

    /// <summary>
    /// The records' contents lie end to end in a pooled buffer, since an array for each would strain the collector.
    /// </summary>
    private byte[] buffer = [];

    private int bufferUsed;

    public long Number => number;

    /// <summary>Emptied once they have been worked.</summary>
    public List<CaseRow> Rows => rows;

    public List<WorkedCase> Cases { get; } = new(rows.Count);

    /// <summary>Whether any of its cases has been erased from its job's file.</summary>
    public bool HasEmptyPlaces { get; } = rows.Exists(row => row.IsErased);

    /// <summary>False if an earlier run of the batch had recorded it.</summary>
    public bool IsNew { get; set; }

    public static IEnumerable<Chunk> Split(IEnumerable<CaseRow> cases)
    {
        var rows = new List<CaseRow>();
        var weight = 0;
        var number = 0L;
        foreach (var row in cases)
        {
            rows.Add(row);
            weight += 1 + row.Items;
            if (weight >= Weight)
            {
                yield return new Chunk(number, rows);
                number++;
                rows = [];
                weight = 0;
            }
        }

        if (rows.Count > 0)
        {
            yield return new Chunk(number, rows);
        }
    }

    /// <summary>
    /// Copies the content of the next case's record. The copy is good until <see cref="ReleaseMemory"/>.
    /// </summary>
    public ReadOnlyMemory<byte> Keep(ReadOnlySpan<byte> content)
    {
        if (bufferUsed + content.Length > buffer.Length)
        {
            // Room for the rest of the cases, if they are half as large again as this one.
            var wanted = content.Length * (rows.Count - Cases.Count) * 3 / 2;
            buffer = ArrayPool<byte>.Shared.Rent(Math.Max(wanted, SmallestBuffer));
            bufferUsed = 0;
        }

        var kept = buffer.AsMemory(bufferUsed, content.Length);
        content.CopyTo(kept.Span);
        bufferUsed += content.Length;
        return kept;
    }

    public void ReleaseMemory() => ArrayPool<byte>.Shared.Return(buffer);
}
