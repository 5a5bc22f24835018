using Pensions.Rules.Releases;
using Pensions.Rules.Steps;
using Pensions.Rules.Values;
using Pensions.Rules.Workflows;

namespace Pensions.Rules.Evaluation;

/// <summary>One line of working. Nothing is put into words until someone reads it, and it is packed, since every step writes one.</summary>
internal readonly struct TraceEntry(object subject, Value value, int depth, int branch = 0, Provision? from = null, int cell = 0)
{
    /// <summary>The <see cref="Step"/> that ran, or the <see cref="FactorUse"/> of a constant that one read.</summary>
    public readonly object Subject = subject;
    public readonly Value Value = value;
    public readonly Provision? From = from;

    /// <summary>Which table was chosen, or <see cref="Fallback.Branch"/>, or <see cref="EachStep.Turn"/>.</summary>
    public readonly short Branch = (short)branch;
    public readonly short Depth = (short)depth;

    public int Row => cell / From!.Table!.Columns.Length;

    public int Column => cell % From!.Table!.Columns.Length;
}
