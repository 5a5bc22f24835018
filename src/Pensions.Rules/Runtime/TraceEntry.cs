using Pensions.Rules.Releases;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>
/// One line of working. Nothing is put into words until someone reads it, and it is packed, since every step writes
/// one.
/// </summary>
/// <param name="source">A <see cref="Step"/>, or a <see cref="Reading"/>.</param>
/// <param name="cell">For a look-up, the cell's position in its table, counting row by row.</param>
internal readonly struct TraceEntry(object source, Value value, int depth, int branch = 0, int cell = 0)
{
    public readonly Value Value = value;

    /// <summary>Which table was chosen, or <see cref="Fallback.Branch"/>, or <see cref="EachStep.Turn"/>.</summary>
    public readonly short Branch = (short)branch;
    public readonly short Depth = (short)depth;

    /// <summary>The <see cref="Step"/> that ran, or the <see cref="FactorUse"/> of a constant that one read.</summary>
    public object Subject => source is Reading reading ? reading.Subject : source;

    /// <summary>Null unless a table or a constant was read.</summary>
    public Provision? From => (source as Reading)?.From;

    public int Row => cell / From!.Table!.Columns.Length;

    public int Column => cell % From!.Table!.Columns.Length;
}
