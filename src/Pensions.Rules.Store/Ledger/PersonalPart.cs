namespace Pensions.Rules.Store.Ledger;

/// <summary>The part of a record that can be erased.</summary>
/// <param name="Content">UTF-8 JSON, which starts with its salt.</param>
/// <param name="Seal">The SHA-256 of the content.</param>
internal readonly record struct PersonalPart(string Reference, ReadOnlyMemory<byte> Content, byte[] Seal);
