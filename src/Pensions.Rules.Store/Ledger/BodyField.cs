namespace Pensions.Rules.Store.Ledger;

/// <summary>A field that an entry's body must have, with one of these values. With none, nothing matches.</summary>
internal readonly record struct BodyField(string Name, string[] Values);
