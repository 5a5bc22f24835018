namespace Pensions.Rules.Application;

/// <summary>How far some long work has got, in cases or in ledger entries.</summary>
/// <param name="Done">How many have been dealt with.</param>
/// <param name="Total">How many there are.</param>
public readonly record struct WorkProgress(long Done, long Total);
