namespace Pensions.Rules.Runtime.Steps;

/// <summary>Steps that run in order.</summary>
/// <param name="parts">
/// The code for them, several steps to a part. Each gives false when the calculation has stopped.
/// </param>
internal sealed class Block(Step[] steps, Code<bool>[] parts)
{
    public Step[] Steps => steps;

    /// <summary>False when the calculation has stopped.</summary>
    public bool Run(Frame frame)
    {
        frame.Run.Spend(steps.Length);
        foreach (var part in parts)
        {
            if (!part.Run(frame))
            {
                return false;
            }
        }

        return true;
    }
}
