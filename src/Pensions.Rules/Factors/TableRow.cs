using Pensions.Rules.Values;

namespace Pensions.Rules.Factors;

/// <summary>One row of a table, with its key as it was published.</summary>
/// <param name="Cells">Numbers with the digits that were published, or dates; absent where blank.</param>
internal sealed record TableRow(string Key, Value[] Cells);
