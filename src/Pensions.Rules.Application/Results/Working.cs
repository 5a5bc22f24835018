using Pensions.Rules.Definitions;
using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application;

/// <summary>Turns a run's trace into the lines that a person reads.</summary>
internal static class Working
{
    public static List<WorkingLine> Of(Run run)
    {
        var explanations = Explainer.Explain(run);
        var lines = new List<WorkingLine>(run.Trace.Count);
        var headings = new Stack<Heading>();
        foreach (var entry in run.Trace)
        {
            while (headings.TryPeek(out var open) && open.Depth >= entry.Depth)
            {
                headings.Pop();
            }

            headings.TryPeek(out var above);
            var step = entry.Subject as Step;
            var isStop = step is MessageStep;
            var endsCase = isStop && !above.Catches;
            var isDetail = !endsCase && (above.IsDetail || step?.Definition.IsDetail == true);
            var line = WorkingLine.Of(entry, explanations[lines.Count], isDetail, isHandled: isStop && above.Catches);
            lines.Add(line);
            if (line.IsHeading)
            {
                var catches = above.Catches || step!.Definition is CallStepDefinition { Catches: true };
                headings.Push(new Heading(entry.Depth, isDetail, catches));
            }
        }

        return lines;
    }

    /// <summary>What a call or a turn passes down to every line beneath it.</summary>
    private readonly record struct Heading(int Depth, bool IsDetail, bool Catches);
}
