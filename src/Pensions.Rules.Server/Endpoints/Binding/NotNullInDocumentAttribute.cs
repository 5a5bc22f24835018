namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>
/// Marks a field that was released as required, and may now be left out. Calling it nullable would change its type in
/// generated clients.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NotNullInDocumentAttribute : Attribute;
