using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application;

/// <summary>Turns a run's trace into the lines that a person reads.</summary>
internal static class Working
{
    public static List<WorkingLine> Of(Run run)
    {
        var explanations = Explainer.Explain(run);
        var lines = new List<WorkingLine>(run.Trace.Count);

        // That of the call or the turn, marked as detail, beneath which the lines now stand.
        int? foldDepth = null;
        foreach (var entry in run.Trace)
        {
            var explanation = explanations[lines.Count];
            var isBeneathDetail = entry.Depth > foldDepth;
            var isMarked = entry.Subject is Step { Definition.IsDetail: true };
            var endsCase = entry.Subject is MessageStep && !explanation.IsHandled;
            var line = WorkingLine.Of(entry, explanation, isDetail: (isBeneathDetail || isMarked) && !endsCase);
            lines.Add(line);
            if (!isBeneathDetail)
            {
                foldDepth = isMarked && line.IsHeading ? entry.Depth : null;
            }
        }

        return lines;
    }
}
