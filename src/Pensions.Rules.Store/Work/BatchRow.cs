namespace Pensions.Rules.Store.Work;

/// <summary>A batch that has been started.</summary>
/// <param name="Knowledge">The position of the last change that it knew of, on which all its cases are worked.</param>
internal sealed record BatchRow(string Id, long Knowledge);
