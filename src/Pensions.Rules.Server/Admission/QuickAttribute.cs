namespace Pensions.Rules.Server.Admission;

/// <summary>Marks a route that never holds a thread for long, so that it need not wait for a work slot.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
internal sealed class QuickAttribute : Attribute;
