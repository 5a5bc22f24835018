namespace Pensions.Rules.Runtime.Inputs;

/// <summary>What is wrong with a value.</summary>
/// <param name="Hint">How to write the value as text, where that is the likely trouble.</param>
internal sealed record ValueProblem(string Cause, string? Hint = null)
{
    public string Message => Hint is null ? Cause : $"{Cause} {Hint}";
}
