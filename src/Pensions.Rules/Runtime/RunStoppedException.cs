namespace Pensions.Rules.Runtime;

/// <summary>
/// Leaves an expression whose constant is not in force. The run's outcome and its notice are already set.
/// </summary>
internal sealed class RunStoppedException : Exception;
