using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;

namespace Pensions.Rules.Phrasing;

/// <summary>Explains each line of a case's working, by watching the case being worked again.</summary>
internal sealed class Explainer : IWitness
{
    private readonly List<Explanation> lines;

    /// <summary>That of the frame which added the latest line.</summary>
    private LocalDate lastDate;

    private Explainer(int lineCount) => lines = new List<Explanation>(lineCount);

    /// <summary>One for each line of the trace.</summary>
    public static IReadOnlyList<Explanation> Explain(Run run)
    {
        if (run.Trace.Count == 0)
        {
            return [];
        }

        var explainer = new Explainer(run.Trace.Count);
        var again = run.Again(explainer);

        // That would be a bug in the engine. Even so, no sum must stand beside a figure that it does not give.
        return HaveSameLines(run, again) ? explainer.lines : new Explanation[run.Trace.Count];
    }

    public void LineAdded(in TraceEntry line, Frame frame)
    {
        NoteDateOfCall(frame);
        try
        {
            lines.Add(line.Subject is Step step ? new LineExplainer(step, frame).Explain(line) : default);
        }
        catch (Exception e) when (WorkflowFault.IsOne(e))
        {
            // Such as a rate too vast to write as a percentage. The case itself has no fault.
            lines.Add(default);
        }
    }

    public void LineRemoved(int index) => lines.RemoveAt(index);

    public void StopCaught(Notice reason, Frame caller)
    {
        var trace = caller.Run.Trace;
        var call = trace.FindLastIndex(line => line.Subject is CallStep && line.Depth == caller.Depth);
        AddTo(call, $"It gave no figure, and the working goes on. Its reason was: {reason.Message}");
        if (trace[^1].Subject is MessageStep)
        {
            lines[^1] = lines[^1] with { IsHandled = true };
        }
    }

    private static bool HaveSameLines(Run one, Run other)
    {
        var same = one.Trace.Count == other.Trace.Count;
        for (var i = 0; same && i < one.Trace.Count; i++)
        {
            same = one.Trace[i].Value.Equals(other.Trace[i].Value);
        }

        return same;
    }

    /// <summary>The date of a call is settled after its line is added, so its callee's first line tells it.</summary>
    private void NoteDateOfCall(Frame frame)
    {
        var trace = frame.Run.Trace;
        var opensCall = trace.Count > 1 && trace[^2].Subject is CallStep && trace[^2].Depth < trace[^1].Depth;
        if (opensCall && frame.Date != lastDate)
        {
            AddTo(lines.Count - 1, $"Worked on the rules and factors of {Show.Date(frame.Date)}.");
        }

        lastDate = frame.Date;
    }

    private void AddTo(int index, string sentence) =>
        lines[index] = lines[index] with { Worked = $"{lines[index].Worked} {sentence}".TrimStart() };
}
