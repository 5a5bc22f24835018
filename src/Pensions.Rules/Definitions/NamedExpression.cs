namespace Pensions.Rules.Definitions;

/// <summary>An argument of a call, or a field of the record that a turn yields.</summary>
internal sealed record NamedExpression(string Name, string Expression);
