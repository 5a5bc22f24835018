using Pensions.Rules.Releases;
using Pensions.Rules.Steps;
using Pensions.Rules.Values;
using Pensions.Rules.Workflows;

namespace Pensions.Rules.Evaluation;

/// <summary>One line of working. Nothing is put into words until someone reads it.</summary>
/// <param name="Subject">The <see cref="Step"/> that ran, or the <see cref="FactorUse"/> of a constant that one read.</param>
/// <param name="Branch">Which table was chosen, or <see cref="Fallback.Branch"/>, or <see cref="EachStep.Turn"/>.</param>
internal readonly record struct TraceEntry(object Subject, Value Value, int Depth, int Branch = 0, Provision? From = null, int Row = 0, int Column = 0);
