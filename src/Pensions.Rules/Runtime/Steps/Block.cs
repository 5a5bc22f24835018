using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>Steps that run in order. They are compiled together, since calling a delegate for each cost more than their arithmetic.</summary>
internal sealed class Block(Step[] steps)
{
    /// <summary>In characters of JSON. One vast method would need a vast stack frame, and the JIT would not optimise it.</summary>
    private const int LargestPart = 8000;

    private readonly Code<bool>[] parts = [.. Split(steps).Select(part => new Code<bool>(() => Fuse(part)))];

    public Step[] Steps => steps;

    /// <summary>False when the calculation has stopped.</summary>
    public bool Run(Frame frame)
    {
        frame.Run.Spend(steps.Length);
        foreach (var part in parts)
        {
            if (!part.Run(frame))
                return false;
        }

        return true;
    }

    private static List<List<Step>> Split(Step[] steps)
    {
        var (parts, size) = (new List<List<Step>>(), 0);
        foreach (var step in steps)
        {
            if (parts.Count == 0 || (size += step.Head.Size) > LargestPart)
                (size, parts) = (step.Head.Size, [.. parts, []]);
            parts[^1].Add(step);
        }

        return parts;
    }

    private static BlockExpression Fuse(List<Step> steps)
    {
        var end = Expression.Label(typeof(bool));
        return Expression.Block([
            .. steps.Select(step => step.Emit(stop: Expression.Return(end, Expression.Constant(false)))),
            Expression.Label(end, Expression.Constant(true)),
        ]);
    }
}
