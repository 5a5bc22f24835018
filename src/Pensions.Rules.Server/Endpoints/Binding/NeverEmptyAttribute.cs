namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>
/// An empty value is refused, and not taken for none. It marks a parameter whose loss would record a second live answer.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class NeverEmptyAttribute : Attribute;
