namespace Pensions.Rules.Runtime.Steps;

/// <summary>A step's <c>otherwise</c>.</summary>
internal sealed record Fallback(string Text)
{
    /// <summary>The branch of the trace entry of a step that was skipped to this.</summary>
    public const int Branch = -1;

    /// <summary>A part that does not arise is left out of the working.</summary>
    public bool IsNil => Text == "0";
}
